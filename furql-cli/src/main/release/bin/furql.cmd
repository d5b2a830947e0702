@echo off
rem The furql command. JAVA_HOME chooses the Java, and JVM_ARGS adds options for it.
setlocal DisableDelayedExpansion

set "FURQL_JAVA=java"
if defined JAVA_HOME set "FURQL_JAVA=%JAVA_HOME%\bin\java"

rem Jena starts every part of itself that it finds, so only the servers get Fuseki's jars.
set "FURQL_JARS=%~dp0..\lib\*"
if "%~1"=="serve" set "FURQL_JARS=%FURQL_JARS%;%~dp0..\lib\server\*"
if "%~1"=="mcp" set "FURQL_JARS=%FURQL_JARS%;%~dp0..\lib\server\*"

"%FURQL_JAVA%" -XX:-UsePerfData -Xss16m -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %JVM_ARGS% -cp "%FURQL_JARS%" org.furql.internal.command.Furql %*
exit /b %ERRORLEVEL%
