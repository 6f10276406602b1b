@echo off
rem Runs hems from a release, or from a checkout after "mvn package".
rem JAVA_HOME chooses the Java, and HEMS_JAVA_OPTS adds options for it, such as -Xmx4g.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto found
if not defined JAVA_HOME where /q java && goto found
>&2 echo hems: Java was not found. Install version 17 or later, or set JAVA_HOME to it.
exit /b 1

:found
set "jar=%~dp0..\hems.jar"
if not exist "%jar%" set "jar=%~dp0..\target\hems.jar"
set "options=-XX:TieredStopAtLevel=1"
if "%~1"=="simulate" set "options="

"%java%" "@%~dp0jvm.options" %options% %HEMS_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
