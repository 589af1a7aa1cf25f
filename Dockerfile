FROM node:24-slim AS page
WORKDIR /source/wwwroot
COPY wwwroot/package.json wwwroot/package-lock.json ./
RUN npm ci --no-audit --no-fund
COPY wwwroot ./
COPY examples ../examples
COPY lessons ../lessons
COPY docs/languages ../docs/languages
COPY docs/ir.md ../docs/
RUN npm run build

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json Directory.Build.props Directory.Packages.props ./
COPY src src
COPY --from=page /source/wwwroot/dist wwwroot/dist
RUN dotnet publish src/Toc.Web -c Release -p:BuildPage=false -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN install -d -o $APP_UID -g $APP_UID /data
COPY --from=build /app /app
ENV ASPNETCORE_HTTP_PORTS=8080 \
    Playground__DataDirectory=/data \
    Playground__LogFormat=json
USER $APP_UID
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=30s --timeout=15s CMD ["dotnet", "/app/tocplay.dll", "health", "http://127.0.0.1:8080"]
ENTRYPOINT ["dotnet", "/app/tocplay.dll"]
