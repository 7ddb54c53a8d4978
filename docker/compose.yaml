# POSTGRES_PASSWORD=… docker compose -f docker/compose.yaml up --build
name: tirante

services:
  tirante:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/tirante
      SPRING_DATASOURCE_USERNAME: tirante
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
      TIRANTE_SIGNUP: ${TIRANTE_SIGNUP:-open}
      TIRANTE_SIGNUP_LIMIT: ${TIRANTE_SIGNUP_LIMIT:-30}
      TIRANTE_TEAM_QUOTA: ${TIRANTE_TEAM_QUOTA:-4GB}
      TIRANTE_WARM_UP: ${TIRANTE_WARM_UP:-true}
      TIRANTE_ADMIN_LINK: ${TIRANTE_ADMIN_LINK:-false}
      TIRANTE_TIME_ZONE: ${TIRANTE_TIME_ZONE:-America/Sao_Paulo}
      SPRING_SESSION_TIMEOUT: ${SPRING_SESSION_TIMEOUT:-12h}
      SERVER_FORWARD_HEADERS_STRATEGY: ${SERVER_FORWARD_HEADERS_STRATEGY:-none}
    ports:
      - 127.0.0.1:8080:8080
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:15
    environment:
      POSTGRES_DB: tirante
      POSTGRES_USER: tirante
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that initialises a new volume answers on its socket too early.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=tirante"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  database:
