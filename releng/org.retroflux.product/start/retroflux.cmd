@echo off
rem Starts the workbench or the command line of the installation that holds this script.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "bin=%~dp0runtime\bin\"
"%bin%java" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
    echo Retroflux needs Java 21 or newer. Install it, or set JAVA_HOME to it. 1>&2
    exit /b 1
)
set options=-XX:MaxRAMPercentage=70 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=4000 -XX:Tier4CompileThreshold=120000 -XX:Tier4BackEdgeThreshold=200000 %RETROFLUX_JAVA_OPTIONS%

rem Commands are plain words, so that a case is told from one by its extension or by "example:".
set "first=%~1"
set "case="
if not defined first goto workbench
if not "%~2"=="" goto command
if "%first:~0,1%"=="-" goto command
set case=-case "%first%"
if "%first:~0,8%"=="example:" goto workbench
if not "%~x1"=="" goto workbench

:command
set "class_path=%~dp0plugins\*"
if defined RETROFLUX_CLASSPATH set "class_path=%class_path%;%RETROFLUX_CLASSPATH%"
"%bin%java" %options% -cp "%class_path%" org.retroflux.cli.Main %*
exit /b %errorlevel%

:workbench
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "Retroflux" "%bin%javaw" --enable-native-access=ALL-UNNAMED %options% -jar "%launcher%" -data @noDefault %case%
