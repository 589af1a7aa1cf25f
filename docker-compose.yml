# One node on SQLite, at http://localhost:5080/:
#   docker compose up -d
# Two nodes on PostgreSQL behind nginx, at http://localhost:8080/play/:
#   POSTGRES_PASSWORD=... docker compose --profile cluster up -d proxy

x-confined: &confined
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-playground: &playground
  <<: *confined
  build: .
  init: true
  mem_limit: 4g
  # Threads count too: each worker has up to a dozen.
  pids_limit: 2048
  # Time for the runs under way to end.
  stop_grace_period: 20s

services:
  playground:
    <<: *playground
    ports: ["${PORT:-5080}:8080"]
    volumes: ["snippets:/data"]

  node:
    <<: *playground
    profiles: [cluster]
    deploy:
      replicas: ${NODES:-2}
    environment:
      ConnectionStrings__Postgres: Host=postgres;Database=tocplay;Username=tocplay
      PGPASSWORD: ${POSTGRES_PASSWORD:-}
      Playground__PathBase: /play
      # Nodes publish no port, so the proxy is the only private address that reaches them.
      Playground__TrustedProxies: 10.0.0.0/8,172.16.0.0/12,192.168.0.0/16
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    <<: *confined
    profiles: [cluster]
    image: postgres:17
    user: postgres
    tmpfs: [/tmp, /var/run/postgresql]
    mem_limit: 1g
    pids_limit: 256
    environment:
      POSTGRES_USER: tocplay
      # The image refuses to start with an empty password. Demanding one here, with `:?`, would stop the SQLite service too.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tocplay]
      interval: 5s
      retries: 12

  proxy:
    <<: *confined
    profiles: [cluster]
    image: nginxinc/nginx-unprivileged:stable
    mem_limit: 256m
    pids_limit: 256
    ports: ["${PROXY_PORT:-8080}:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on:
      node:
        condition: service_healthy

volumes:
  snippets:
  postgres:
