<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dragpass-session">
    <comment>DragPass session</comment>
    <icon name="dragpass"/>
    <glob pattern="*.dragpass"/>
  </mime-type>
</mime-info>
