@echo off
rem Builds the jar when it is missing, and runs it. After changing the source, delete the jar.
rem JAVA_OPTS is passed to Java, and CLASSPATH may name the jars of extensions.
setlocal
set "jar=%~dp0src\app\target\aliquot.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

if exist "%jar%" goto run
echo Building Aliquot... 1>&2
pushd "%~dp0"
call mvn -B -q -Dquick -pl src/app -am package 1>&2
set "built=%errorlevel%"
popd
if not "%built%"=="0" exit /b 1

:run
if defined CLASSPATH set "jar=%jar%;%CLASSPATH%"
rem The user's own options may choose another collector, or a heap too small for these.
set "tuning=-XX:+UseParallelGC -Xmn400m"
if defined JAVA_OPTS set "tuning="
"%java%" %tuning% -XX:MaxRAMPercentage=75 -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%jar%" org.aliquot.cli.Aliquot %*
exit /b %errorlevel%
