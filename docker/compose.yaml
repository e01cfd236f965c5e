# A Nightscout site, and Lowcast's watcher beside it. docs/docker.md has the steps.
name: lowcast

x-service: &service
  restart: unless-stopped
  logging:
    driver: local # which rotates, so that the logs cannot fill the disk

services:
  watcher:
    <<: *service
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: ["http://nightscout:1337", "--tz", "${TIME_ZONE:?set it in docker/.env}"]
    environment:
      LOWCAST_TOKEN: ${LOWCAST_TOKEN:-}
      LOWCAST_NOTIFY: ${LOWCAST_NOTIFY:?set it in docker/.env}
    init: true
    volumes:
      - watcher:/state
    # It does not wait for Nightscout: a site that fails to start is something to ring about.

  nightscout:
    <<: *service
    image: nightscout/cgm-remote-monitor:15.0.3
    depends_on: [mongo]
    environment:
      API_SECRET: ${API_SECRET:?set it in docker/.env}
      AUTH_DEFAULT_ROLES: denied
      ENABLE: careportal cors
      INSECURE_USE_HTTP: "true"
      MONGO_CONNECTION: mongodb://mongo:27017/nightscout
    ports:
      - "${NIGHTSCOUT_ADDRESS:-127.0.0.1}:1337:1337"

  mongo:
    <<: *service
    image: mongo:4.4
    volumes:
      - mongo:/data/db

volumes:
  mongo:
  watcher:
