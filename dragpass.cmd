@echo off
rem Starts DragPass from a checkout, after building whatever is missing or stale.
setlocal
set "DRAGPASS_ROOT=%~dp0."
set "TARGET=%~dp0app\target\quick"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo dragpass: Java is missing. Install a JDK, version 17 or later. 1>&2
    exit /b 1
)

if not exist "%TARGET%\built" goto build
if not exist "%TARGET%\dragpass-app.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:DRAGPASS_ROOT; $built = (Get-Item app\target\quick\built).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml, *\*\pom.xml) + @(Get-Item *\*\src\main, *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo dragpass: Maven is missing, and DragPass has to be built. Install Maven 3.8 or later. 1>&2
    exit /b 1
)
echo Building DragPass. The first build downloads its libraries, and takes a minute or two. 1>&2
if not exist "%TARGET%" mkdir "%TARGET%"
if exist "%TARGET%\built" del "%TARGET%\built"
if exist "%TARGET%\lib" rmdir /s /q "%TARGET%\lib"
type nul >"%TARGET%\built.next"
pushd "%DRAGPASS_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true -pl app -am package >"%TARGET%\build.log" 2>&1
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" goto failed
move /y "%TARGET%\built.next" "%TARGET%\built" >nul

:run
set "TUNING=-XX:TieredStopAtLevel=1 -Xmn96m -XX:MaxTenuringThreshold=1"
if "%~1"=="aero" set "TUNING="
if "%~1"=="orbit" set "TUNING="
if "%~1"=="simulate" set "TUNING="
"%JAVA%" -XX:+UseSerialGC %TUNING% %DRAGPASS_JAVA_OPTIONS% "-Ddragpass.root=%DRAGPASS_ROOT%" -cp "%TARGET%\dragpass-app.jar;%TARGET%\lib\*" dragpass.cli.Main %*
exit /b %ERRORLEVEL%

:failed
type "%TARGET%\build.log" 1>&2
echo dragpass: the build failed. It needs a JDK, version 17 or later. 1>&2
exit /b 1
