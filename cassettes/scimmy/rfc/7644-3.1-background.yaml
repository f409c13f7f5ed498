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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0de4d9e-d1df-4ad4-bab0-40504e9f175c","externalId":"sp5mcwxfuy7j2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.335Z","lastModified":"2026-12-24T22:35:16.335Z","location":"http://127.0.0.1:43367/scim/v2/Users/f0de4d9e-d1df-4ad4-bab0-40504e9f175c"},"userName":"sp5mcwxfuy7j2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f0de4d9e-d1df-4ad4-bab0-40504e9f175c?excludedAttributes=title
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0de4d9e-d1df-4ad4-bab0-40504e9f175c","externalId":"sp5mcwxfuy7j2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.335Z","lastModified":"2026-12-24T22:35:16.335Z","location":"http://127.0.0.1:43367/scim/v2/Users/f0de4d9e-d1df-4ad4-bab0-40504e9f175c"},"userName":"sp5mcwxfuy7j2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a734552-846e-4784-82ae-48f185433451","externalId":"sp5mcwxpnkd45-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.398Z","lastModified":"2026-12-24T22:35:10.398Z","location":"http://127.0.0.1:43367/scim/v2/Users/3a734552-846e-4784-82ae-48f185433451"},"userName":"sp5mcwxpnkd45-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"sp5mcwxpnkd45-Mixed  CASE","active":true,"emails":[{"value":"sp5mcwxpnkd45-fresh.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/3a734552-846e-4784-82ae-48f185433451
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a734552-846e-4784-82ae-48f185433451","externalId":"sp5mcwxpnkd45-fresh-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.398Z","lastModified":"2026-12-24T22:35:10.398Z","location":"http://127.0.0.1:43367/scim/v2/Users/3a734552-846e-4784-82ae-48f185433451"},"userName":"sp5mcwxpnkd45-fresh@example.com","name":{"familyName":"Quill","givenName":"Fresh"},"displayName":"sp5mcwxpnkd45-Mixed  CASE","active":true,"emails":[{"value":"sp5mcwxpnkd45-fresh.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
