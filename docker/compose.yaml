name: greenline

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  environment:
    GREENLINE_DB_URL: jdbc:postgresql://database:5432/greenline
    GREENLINE_DB_USER: greenline
    GREENLINE_DB_PASSWORD: ${GREENLINE_DB_PASSWORD:?Choose a password for the database}
    GREENLINE_PAGING_KEY: ${GREENLINE_PAGING_KEY:?Choose a key for the paging secrets}
    GREENLINE_ZONE: ${GREENLINE_ZONE:-America/Los_Angeles}
    GREENLINE_PROXIES: 172.28.0.2
  mem_limit: 1536m
  depends_on:
    database:
      condition: service_healthy
  restart: unless-stopped

services:
  proxy:
    image: nginx:1.28
    ports:
      - 8443:8443
    volumes:
      - ./proxy.conf:/etc/nginx/conf.d/default.conf:ro
      - ./tls:/etc/greenline/tls:ro
    networks:
      default:
        ipv4_address: 172.28.0.2
    depends_on: [north, south]
    restart: unless-stopped

  # nginx looks the nodes up once, so each keeps its address through a restart.
  north:
    <<: *node
    volumes:
      - north:/data
    networks:
      default:
        ipv4_address: 172.28.0.3

  south:
    <<: *node
    volumes:
      - south:/data
    networks:
      default:
        ipv4_address: 172.28.0.4

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: greenline
      POSTGRES_PASSWORD: ${GREENLINE_DB_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    networks:
      default:
        ipv4_address: 172.28.0.5
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U greenline
      interval: 5s
      retries: 20
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.0.0/24

volumes:
  north:
  south:
  database:
