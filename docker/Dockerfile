# From the repository's root: docker build -f docker/Dockerfile -t greenline .
# Java 25 makes the build choose Payara 7 and Hibernate 7.
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -ntp -Dquick -DskipTests -pl modules/launcher -am package

FROM eclipse-temurin:25-jre-noble
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --no-create-home greenline && install -d -o greenline -m 700 /data
COPY --from=build /source/modules/launcher/target/greenline.jar /opt/greenline.jar
USER 10001
WORKDIR /data
ENV GREENLINE_HOST=0.0.0.0 GREENLINE_PORT=8080 GREENLINE_DATA=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD curl -fs "http://127.0.0.1:$GREENLINE_PORT/health/ready" || exit 1
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/greenline.jar"]
