@echo off
rem Starts Graft. GRAFT_OPTS adds options for Java. lib\start.sh gives the reasons for the options.
setlocal DisableDelayedExpansion
set "GRAFT_LIB=%~dp0..\lib"

set "GRAFT_JAVA=java.exe"
if defined JAVA_HOME set "GRAFT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GRAFT_JAVA%" goto found
where /q java.exe
if not errorlevel 1 if not defined JAVA_HOME goto found
echo graft: error: cannot find "%GRAFT_JAVA%"; Graft needs a JDK, version 17 or later 1>&2
exit /b 2

:found
set "GRAFT_GIVEN=- %GRAFT_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% "
set "GRAFT_GIVEN=%GRAFT_GIVEN:"=%"
set "GRAFT_HEAP=-XX:+UseSerialGC -Xmn32m"
if not "%GRAFT_GIVEN:-Xm=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP=-XX:+UseSerialGC"
if not "%GRAFT_GIVEN:HeapSize=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP=-XX:+UseSerialGC"
if not "%GRAFT_GIVEN:GC =%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP="
rem A file of options may choose a collector too.
if not "%GRAFT_GIVEN: @=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP="
if not "%GRAFT_GIVEN:VMOptionsFile=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP="
if not "%GRAFT_GIVEN:-XX:Flags=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP="
if "%GRAFT_GIVEN:MaxRAM=%"=="%GRAFT_GIVEN%" set "GRAFT_HEAP=%GRAFT_HEAP% -XX:MaxRAMPercentage=50"

set "GRAFT_SEARCH="
if "%~1"=="explore" set GRAFT_SEARCH="@%GRAFT_LIB%\search.options"
if "%~1"=="check" set GRAFT_SEARCH="@%GRAFT_LIB%\search.options"
set "GRAFT_JARS=%GRAFT_LIB%\graft.jar"
if "%~1"=="prove" set "GRAFT_JARS=%GRAFT_JARS%;%GRAFT_LIB%\solver\*"

"%GRAFT_JAVA%" "@%GRAFT_LIB%\common.options" %GRAFT_HEAP% %GRAFT_SEARCH% %GRAFT_OPTS% -cp "%GRAFT_JARS%" graft.internal.interpreter.cli.Main %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem Java also exits with 1 when it cannot start. A trial, in which Graft halts at once, tells which.
"%GRAFT_JAVA%" -Dgraft.trial=true "@%GRAFT_LIB%\common.options" %GRAFT_HEAP% %GRAFT_SEARCH% %GRAFT_OPTS% -cp "%GRAFT_JARS%" graft.internal.interpreter.cli.Main <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 1
echo graft: error: "%GRAFT_JAVA%" did not start; it must be version 17 or later, and accept the options given 1>&2
exit /b 2
