# Build from the repository's root: docker build -f docker/Dockerfile -t tirante .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY data data
COPY docs docs
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --no-create-home tirante \
    && install -d -o tirante -m 700 /var/lib/tirante
COPY --from=build /source/target/tirante.jar /opt/tirante.jar
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 TIRANTE_DATA_DIR=/var/lib/tirante
VOLUME /var/lib/tirante
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-jar", "/opt/tirante.jar"]
