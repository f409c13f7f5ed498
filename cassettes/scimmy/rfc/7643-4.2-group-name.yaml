---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxg8ys4l-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb08d4a-7732-49e5-adc1-55202c8c3fa6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.957Z","lastModified":"2026-12-24T22:34:36.957Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb08d4a-7732-49e5-adc1-55202c8c3fa6"},"displayName":"sp5mcwxg8ys4l-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName","value":"sp5mcwxg8ys4l-platform"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/9eb08d4a-7732-49e5-adc1-55202c8c3fa6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb08d4a-7732-49e5-adc1-55202c8c3fa6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.957Z","lastModified":"2026-12-24T22:34:36.989Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb08d4a-7732-49e5-adc1-55202c8c3fa6"},"displayName":"sp5mcwxg8ys4l-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
      - rfc.patch.add-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/9eb08d4a-7732-49e5-adc1-55202c8c3fa6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb08d4a-7732-49e5-adc1-55202c8c3fa6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.957Z","lastModified":"2026-12-24T22:34:36.989Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb08d4a-7732-49e5-adc1-55202c8c3fa6"},"displayName":"sp5mcwxg8ys4l-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt3to3i-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-group-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c3c8723-0f2e-4419-9ecd-b07a722ed34e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.300Z","lastModified":"2026-12-24T22:34:48.300Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c3c8723-0f2e-4419-9ecd-b07a722ed34e"},"displayName":"sp5mcwxt3to3i-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt3to3i-platform","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-group-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Groups/1c3c8723-0f2e-4419-9ecd-b07a722ed34e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c3c8723-0f2e-4419-9ecd-b07a722ed34e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.300Z","lastModified":"2026-12-24T22:34:48.340Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c3c8723-0f2e-4419-9ecd-b07a722ed34e"},"displayName":"sp5mcwxt3to3i-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
      - rfc.replace.old-group-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Groups/1c3c8723-0f2e-4419-9ecd-b07a722ed34e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c3c8723-0f2e-4419-9ecd-b07a722ed34e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.300Z","lastModified":"2026-12-24T22:34:48.340Z","location":"http://127.0.0.1:43367/scim/v2/Groups/1c3c8723-0f2e-4419-9ecd-b07a722ed34e"},"displayName":"sp5mcwxt3to3i-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt3to3i-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-group-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"29115454-5cc8-47cb-84f3-ab7da999d26d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.388Z","lastModified":"2026-12-24T22:34:48.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/29115454-5cc8-47cb-84f3-ab7da999d26d"},"displayName":"sp5mcwxt3to3i-ops"}'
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
      - rfc.replace.old-group-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Groups/29115454-5cc8-47cb-84f3-ab7da999d26d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"29115454-5cc8-47cb-84f3-ab7da999d26d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.388Z","lastModified":"2026-12-24T22:34:48.388Z","location":"http://127.0.0.1:43367/scim/v2/Groups/29115454-5cc8-47cb-84f3-ab7da999d26d"},"displayName":"sp5mcwxt3to3i-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ec596c58-f26c-4178-936e-2a860ff06c3f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.902Z","lastModified":"2026-12-24T22:34:36.902Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ec596c58-f26c-4178-936e-2a860ff06c3f"},"displayName":"sp5mcwxzj3bzc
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
    url: http://127.0.0.1:43367/scim/v2/Groups/ec596c58-f26c-4178-936e-2a860ff06c3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ec596c58-f26c-4178-936e-2a860ff06c3f","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.902Z","lastModified":"2026-12-24T22:34:36.902Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ec596c58-f26c-4178-936e-2a860ff06c3f"},"displayName":"sp5mcwxzj3bzc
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
