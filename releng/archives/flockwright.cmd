@echo off
rem Runs the installed Flockwright. 'flockwright --help' lists the commands.
rem No line is in parentheses, since a path such as "Program Files (x86)" would close them.
setlocal EnableExtensions DisableDelayedExpansion

set "ERRORLEVEL="
set "FLOCKWRIGHT_JAVA=java.exe"
if defined JAVA_HOME set "FLOCKWRIGHT_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0runtime\bin\java.exe" set "FLOCKWRIGHT_JAVA=%~dp0runtime\bin\java.exe"
set "FLOCKWRIGHT_CACHE="
if defined LOCALAPPDATA set "FLOCKWRIGHT_CACHE=%LOCALAPPDATA%\Flockwright\Cache"

"%FLOCKWRIGHT_JAVA%" --dry-run -cp "%~dp0launcher\launcher.jar" org.flockwright.launcher.Relay >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto nojava

"%FLOCKWRIGHT_JAVA%" -cp "%~dp0launcher\launcher.jar" org.flockwright.launcher.Relay %*
exit /b %ERRORLEVEL%

:nojava
>&2 echo error: Flockwright needs Java 17 or later, and does not run on "%FLOCKWRIGHT_JAVA%"; set JAVA_HOME to a newer one
rem After a double click, the window would close before anyone could read that.
if "%~1"=="" pause >nul
exit /b 1
