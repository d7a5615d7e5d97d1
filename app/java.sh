# shellcheck shell=sh disable=SC2154
# How Java is started, from a checkout and from the Linux packages alike.
# The caller sets java, classes, archive, and root, the folder that holds the samples.

# Java starts sooner from an archive of the classes that it will load. Without one it is only slower.
make_archive() {
    rm -f "$archive"
    if "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit="$archive.$$" -Ddragpass.root="$root" \
        -cp "$classes" dragpass.cli.Rehearsal; then
        mv -f "$archive.$$" "$archive" || true
    fi
    rm -f "$archive.$$"
}

start() {
    # In the C locale Java cannot open a file whose name is not plain ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac

    # With no session bus, as over ssh, GTK's file chooser would complain of every setting that it cannot store.
    if [ -z "${DBUS_SESSION_BUS_ADDRESS:-}" ] && [ ! -S "${XDG_RUNTIME_DIR:-}/bus" ]; then
        export GSETTINGS_BACKEND="${GSETTINGS_BACKEND:-memory}"
    fi

    # On two cores, the optimising compiler takes more time from the window and from a reduction than it gives back.
    case ${1:-} in
        orbit | simulate) tuning= ;;
        *) tuning="-XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -Xmn96m -XX:MaxTenuringThreshold=1" ;;
    esac
    # Large pages, and a class archive that is used where it lies, each save a tenth of a second or more.
    tuning="$tuning -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
    if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        tuning="$tuning -XX:+UseTransparentHugePages"
    fi

    # Naming an archive that is not there would switch off Java's own as well.
    sharing=-Xshare:auto
    [ ! -f "$archive" ] || sharing=-XX:SharedArchiveFile=$archive

    # The benchmarks name a program and classes of their own.
    # shellcheck disable=SC2086 # The options are meant to be split.
    exec "$java" -XX:+UseSerialGC "$sharing" '-Xlog:cds*=off' $tuning ${DRAGPASS_JAVA_OPTIONS:-} \
        -Ddragpass.root="$root" -cp "$classes${DRAGPASS_CLASSES:+:$DRAGPASS_CLASSES}" "${DRAGPASS_MAIN:-dragpass.cli.Main}" "$@"
}
