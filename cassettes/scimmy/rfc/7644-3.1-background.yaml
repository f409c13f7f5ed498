---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfuy7j2","emails":[{"primary":true,"type":"work","value":"sp5mcwxfuy7j2-ada.mail@example.com"}],"externalId":"sp5mcwxfuy7j2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfuy7j2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.location-without-query
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6c3ab49-ae1e-468e-8711-9153f7df4a4b","externalId":"sp5mcwxfuy7j2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.343Z","lastModified":"2026-12-24T20:43:40.343Z","location":"http://127.0.0.1:37625/scim/v2/Users/e6c3ab49-ae1e-468e-8711-9153f7df4a4b"},"userName":"sp5mcwxfuy7j2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfuy7j2","active":true,"emails":[{"value":"sp5mcwxfuy7j2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.location-without-query
    url: http://127.0.0.1:37625/scim/v2/Users/e6c3ab49-ae1e-468e-8711-9153f7df4a4b?excludedAttributes=title
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6c3ab49-ae1e-468e-8711-9153f7df4a4b","externalId":"sp5mcwxfuy7j2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.343Z","lastModified":"2026-12-24T20:43:40.343Z","location":"http://127.0.0.1:37625/scim/v2/Users/e6c3ab49-ae1e-468e-8711-9153f7df4a4b"},"userName":"sp5mcwxfuy7j2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfuy7j2","active":true,"emails":[{"value":"sp5mcwxfuy7j2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxpnkd45-Mixed  CASE","emails":[{"primary":true,"type":"work","value":"sp5mcwxpnkd45-fresh.mail@example.com"}],"externalId":"sp5mcwxpnkd45-fresh-ext","name":{"familyName":"Quill","givenName":"Fresh"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpnkd45-fresh@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.response-shows-stored
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cabca094-5972-45df-b9b8-f7d7f035b80a","externalId":"sp5mcwxpnkd45-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.238Z","lastModified":"2026-12-24T20:43:38.238Z","location":"http://127.0.0.1:37625/scim/v2/Users/cabca094-5972-45df-b9b8-f7d7f035b80a"},"userName":"sp5mcwxpnkd45-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"sp5mcwxpnkd45-Mixed  CASE","active":true,"emails":[{"value":"sp5mcwxpnkd45-fresh.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.response-shows-stored
    url: http://127.0.0.1:37625/scim/v2/Users/cabca094-5972-45df-b9b8-f7d7f035b80a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cabca094-5972-45df-b9b8-f7d7f035b80a","externalId":"sp5mcwxpnkd45-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.238Z","lastModified":"2026-12-24T20:43:38.238Z","location":"http://127.0.0.1:37625/scim/v2/Users/cabca094-5972-45df-b9b8-f7d7f035b80a"},"userName":"sp5mcwxpnkd45-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"sp5mcwxpnkd45-Mixed  CASE","active":true,"emails":[{"value":"sp5mcwxpnkd45-fresh.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
