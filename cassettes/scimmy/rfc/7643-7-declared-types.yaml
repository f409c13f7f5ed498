---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz9q9jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxz9q9jv-ada@example.com"}],"externalId":"sp5mcwxz9q9jv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz9q9jv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.declared-attributes
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b077fa8-8bc8-4bc8-9cfe-3cc44bd2e0b7","externalId":"sp5mcwxz9q9jv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.423Z","lastModified":"2026-12-20T06:50:37.423Z","location":"http://127.0.0.1:37045/scim/v2/Users/7b077fa8-8bc8-4bc8-9cfe-3cc44bd2e0b7"},"userName":"sp5mcwxz9q9jv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz9q9jv","active":true,"emails":[{"value":"sp5mcwxz9q9jv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr3z17z","emails":[{"primary":true,"type":"work","value":"sp5mcwxr3z17z-ada@example.com"}],"externalId":"sp5mcwxr3z17z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr3z17z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.declared-schema
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"119f1934-88a1-4404-aa24-9e3355f6014f","externalId":"sp5mcwxr3z17z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.209Z","lastModified":"2026-12-20T06:50:37.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/119f1934-88a1-4404-aa24-9e3355f6014f"},"userName":"sp5mcwxr3z17z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr3z17z","active":true,"emails":[{"value":"sp5mcwxr3z17z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.declared-schema
    url: http://127.0.0.1:37045/scim/v2/Users/119f1934-88a1-4404-aa24-9e3355f6014f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"119f1934-88a1-4404-aa24-9e3355f6014f","externalId":"sp5mcwxr3z17z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.209Z","lastModified":"2026-12-20T06:50:37.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/119f1934-88a1-4404-aa24-9e3355f6014f"},"userName":"sp5mcwxr3z17z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr3z17z","active":true,"emails":[{"value":"sp5mcwxr3z17z-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
