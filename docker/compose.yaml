name: greenline

services:
  greenline:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      GREENLINE_DB_URL: jdbc:postgresql://database:5432/greenline
      GREENLINE_DB_USER: greenline
      GREENLINE_DB_PASSWORD: ${GREENLINE_DB_PASSWORD:?Choose a password for the database}
      GREENLINE_ZONE: ${GREENLINE_ZONE:-America/Los_Angeles}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: greenline
      POSTGRES_PASSWORD: ${GREENLINE_DB_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U greenline
      interval: 5s
      retries: 20
    restart: unless-stopped

volumes:
  data:
  database:
