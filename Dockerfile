FROM node:20-bookworm-slim AS build

WORKDIR /source
COPY . .
RUN npm ci && npm pack --pack-destination /tmp

WORKDIR /app
RUN npm install /tmp/greenbar-wiki-*.tgz

FROM node:20-bookworm-slim

RUN apt-get update \
  && apt-get install -y --no-install-recommends chromium fonts-liberation tini \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data

COPY --from=build /app /app

ENV PATH=/app/node_modules/.bin:$PATH GREENBAR_DATA=/data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000

HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/v1/health').then((r) => process.exit(r.ok ? 0 : 1))"]

# tini reaps the browser's processes.
ENTRYPOINT ["tini", "--", "greenbar"]
CMD ["start", "--host", "0.0.0.0"]
