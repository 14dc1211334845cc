# One machine, with the web server on 127.0.0.1:8001 for nginx.conf to stand in front of.
#
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > deploy/.env
#   docker compose -f deploy/compose.yaml up --build --detach
name: watchboard

x-watchboard: &watchboard
  build: { context: .., dockerfile: deploy/Dockerfile }
  environment:
    DATABASE_URL: postgresql://watchboard:${POSTGRES_PASSWORD:?set it in deploy/.env}@postgres/watchboard
    REDIS_URL: redis://redis:6379/0
    WATCHBOARD_HOSTS: ${WATCHBOARD_HOSTS:-}
    WATCHBOARD_METRICS_TOKEN: ${WATCHBOARD_METRICS_TOKEN:-}
    FORWARDED_ALLOW_IPS: "*" # The port is published on loopback only.
  volumes: [data:/var/lib/watchboard]
  restart: unless-stopped
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_started }

services:
  migrate:
    <<: *watchboard
    command: [migrate, --no-input]
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *watchboard
    ports: ["127.0.0.1:8001:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s

  timers:
    <<: *watchboard
    command: [worker, --queue, timers]

  background:
    <<: *watchboard
    command: [worker, --queue, background]

  beat:
    <<: *watchboard
    command: [beat]

  postgres:
    build: { context: ., dockerfile: postgres.Dockerfile }
    command: [postgres, -c, log_min_error_statement=panic, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: watchboard
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes: [postgres:/var/lib/postgresql/data]
    shm_size: 256m
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, watchboard]
      interval: 2s
      retries: 60

  redis:
    image: redis:7
    command: [redis-server, --save, ""]
    restart: unless-stopped

volumes:
  data:
  postgres:
