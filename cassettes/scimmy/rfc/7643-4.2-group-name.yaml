---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxzj3bzc everyone in the northern region who may approve
      travel, purchases and leave for others","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a20916d8-eb8a-4cb5-8005-693b52c08a28","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.921Z","lastModified":"2026-12-24T19:52:42.921Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a20916d8-eb8a-4cb5-8005-693b52c08a28"},"displayName":"sp5mcwxzj3bzc
      everyone in the northern region who may approve travel, purchases and leave
      for others"}'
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
      - rfc.value.long-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups/a20916d8-eb8a-4cb5-8005-693b52c08a28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a20916d8-eb8a-4cb5-8005-693b52c08a28","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.921Z","lastModified":"2026-12-24T19:52:42.921Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a20916d8-eb8a-4cb5-8005-693b52c08a28"},"displayName":"sp5mcwxzj3bzc
      everyone in the northern region who may approve travel, purchases and leave
      for others"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
