# `lowcast watch` in a container. From the repository's root:
#     docker build --file docker/Dockerfile --tag lowcast .
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo install --locked --path trainer --root /built

FROM debian:bookworm-slim
RUN useradd --system --uid 10001 lowcast && install --directory --owner lowcast /state
COPY --from=build /built/bin/lowcast /usr/local/bin/
COPY docker/watch.sh docker/health.sh /usr/local/bin/
USER 10001
ENV XDG_STATE_HOME=/state
VOLUME /state
HEALTHCHECK --interval=1m --start-period=2m CMD ["health.sh"]
ENTRYPOINT ["watch.sh"]
