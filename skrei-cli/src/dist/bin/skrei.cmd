@echo off
rem Starts Skrei. docs/launcher.md explains JAVA_HOME and SKREI_JAVA_OPTIONS.
setlocal
set "SKREI_JAR=%~dp0..\lib\skrei.jar"
set "SKREI_JAVA="
for %%J in (java.exe) do set "SKREI_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "SKREI_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined SKREI_JAVA goto noJava
if not exist "%SKREI_JAVA%" goto noJava

rem Java refuses two garbage collectors, so one that the user has chosen replaces this one.
set "SKREI_COLLECTOR=-XX:+UseSerialGC"
set "SKREI_THEIRS=x %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %SKREI_JAVA_OPTIONS%"
set "SKREI_THEIRS=%SKREI_THEIRS:"=%"
if not "%SKREI_THEIRS:GC=%"=="%SKREI_THEIRS%" set "SKREI_COLLECTOR="

"%SKREI_JAVA%" %SKREI_COLLECTOR% %SKREI_JAVA_OPTIONS% -jar "%SKREI_JAR%" %*
set "SKREI_EXIT=%ERRORLEVEL%"
if not "%SKREI_EXIT%"=="1" exit /b %SKREI_EXIT%

rem Exit 1 means "no trustworthy answer", but Java also ends with it when it cannot start.
"%SKREI_JAVA%" %SKREI_COLLECTOR% %SKREI_JAVA_OPTIONS% --dry-run -jar "%SKREI_JAR%" >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 1
echo Error: Java could not start Skrei. It needs Java 17 or later. Check JAVA_HOME, and any options in 1>&2
echo SKREI_JAVA_OPTIONS or JAVA_TOOL_OPTIONS. 1>&2
exit /b 2

:noJava
echo Error: Skrei needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2
