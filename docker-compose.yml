# docker compose up --build --scale worker=4
services:
  api:
    build: .
    environment:
      REDIS_URL: redis://redis:6379
      JOB_WORKERS: "0"
      API_KEYS: ${API_KEYS:-}
    # Set API_KEYS before publishing this beyond loopback.
    ports: ["127.0.0.1:3000:3000"]
    depends_on: [redis]
    restart: unless-stopped
    stop_grace_period: 30s

  worker:
    build: .
    command: [worker]
    environment:
      REDIS_URL: redis://redis:6379
      WORKERS: "1"
    # A worker listens on no port.
    healthcheck: { disable: true }
    deploy: { replicas: 2 }
    depends_on: [redis]
    restart: unless-stopped
    stop_grace_period: 30s

  redis:
    image: redis:7
    command: [redis-server, --appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
    volumes: ["jobs:/data"]
    restart: unless-stopped

volumes:
  jobs:
