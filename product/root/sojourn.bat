@echo off
rem Starts Sojourn. Needs Java 21 or later. Reads JAVA_HOME, SOJOURN_HOME, SOJOURN_MEMORY and SOJOURN_JAVA_OPTS.
setlocal
set "SOJOURN_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "SOJOURN_JAVA=%JAVA_HOME%\bin\java.exe"
"%SOJOURN_JAVA%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
    echo sojourn: needs Java 21 or later, and found none. Install one, or set JAVA_HOME to it. 1>&2
    exit /b 2
)
set "SOJOURN_HEAP=-XX:MaxRAMPercentage=75"
if defined SOJOURN_MEMORY set "SOJOURN_HEAP=-Xmx%SOJOURN_MEMORY%"
"%SOJOURN_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:+UseSerialGC -XX:NewRatio=7 ^
    %SOJOURN_HEAP% %SOJOURN_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %errorlevel%
