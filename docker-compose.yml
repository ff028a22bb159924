# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --detach && docker compose logs --follow qmp
services:
  qmp:
    build: {context: ., dockerfile: ops/Dockerfile}
    # For any further setting, such as sign-on or a proxy.
    env_file: [{path: .env, required: false}]
    environment:
      QMP_DATABASE: Host=postgres;Database=qmp;Username=qmp
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      QMP_PUBLIC_URL: ${QMP_PUBLIC_URL:-}
      QMP_BACKUP_DIR: /backups
      # Docker keeps both volumes on one disk, so this one tells how full the database's is.
      QMP_DATABASE_DISK: /backups
    volumes: ["backups:/backups"]
    ports: ["127.0.0.1:5080:5080"]
    depends_on:
      postgres: {condition: service_healthy}
    restart: unless-stopped
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: qmp
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes: ["records:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, which the server does not take while the image is still setting it up.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=qmp]
      interval: 2s
      retries: 60
    restart: unless-stopped

volumes:
  records:
  backups:
