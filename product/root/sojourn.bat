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
if not defined SOJOURN_MEMORY goto collector
set "SOJOURN_SIZE=%SOJOURN_MEMORY%"
if /i "%SOJOURN_SIZE:~-1%"=="b" set "SOJOURN_SIZE=%SOJOURN_SIZE:~0,-1%"
if not defined SOJOURN_SIZE goto memory
set "SOJOURN_HEAP=-Xmx%SOJOURN_SIZE%"
set "SOJOURN_NUMBER=%SOJOURN_SIZE:~0,-1%"
if not defined SOJOURN_NUMBER goto memory
rem Only a plain whole number comes out of the arithmetic as it went in.
set "SOJOURN_WHOLE=0"
set /a "SOJOURN_WHOLE=%SOJOURN_NUMBER%" >nul 2>nul
if not "%SOJOURN_WHOLE%"=="%SOJOURN_NUMBER%" goto memory
if %SOJOURN_WHOLE% lss 1 goto memory
if /i "%SOJOURN_SIZE:~-1%"=="g" goto collector
if /i "%SOJOURN_SIZE:~-1%"=="m" if %SOJOURN_WHOLE% geq 10 goto collector
:memory
echo sojourn: SOJOURN_MEMORY is "%SOJOURN_MEMORY%". Give whole gigabytes or megabytes, such as 8g or 500m. 1>&2
exit /b 2

:collector
rem The serial collector starts soonest, but Java refuses two.
set "SOJOURN_COLLECTOR=-XX:+UseSerialGC -XX:NewRatio=7"
set SOJOURN_OTHERS=- %SOJOURN_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "SOJOURN_OTHERS=%SOJOURN_OTHERS:"=%"
if not "%SOJOURN_OTHERS:+UseParallelGC=%"=="%SOJOURN_OTHERS%" set "SOJOURN_COLLECTOR="
if not "%SOJOURN_OTHERS:+UseG1GC=%"=="%SOJOURN_OTHERS%" set "SOJOURN_COLLECTOR="
if not "%SOJOURN_OTHERS:+UseZGC=%"=="%SOJOURN_OTHERS%" set "SOJOURN_COLLECTOR="
if not "%SOJOURN_OTHERS:+UseShenandoahGC=%"=="%SOJOURN_OTHERS%" set "SOJOURN_COLLECTOR="
if not "%SOJOURN_OTHERS:+UseEpsilonGC=%"=="%SOJOURN_OTHERS%" set "SOJOURN_COLLECTOR="

"%SOJOURN_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %SOJOURN_COLLECTOR% ^
    %SOJOURN_HEAP% %SOJOURN_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %errorlevel%
