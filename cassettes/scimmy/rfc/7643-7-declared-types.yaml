---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz9q9jv","emails":[{"primary":true,"type":"work","value":"sp5mcwxz9q9jv-ada.mail@example.com"}],"externalId":"sp5mcwxz9q9jv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz9q9jv-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5b40ff7-d450-451b-a4a8-2595e0bbad77","externalId":"sp5mcwxz9q9jv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.583Z","lastModified":"2026-12-24T22:35:19.583Z","location":"http://127.0.0.1:43367/scim/v2/Users/b5b40ff7-d450-451b-a4a8-2595e0bbad77"},"userName":"sp5mcwxz9q9jv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz9q9jv","active":true,"emails":[{"value":"sp5mcwxz9q9jv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr3z17z","emails":[{"primary":true,"type":"work","value":"sp5mcwxr3z17z-ada.mail@example.com"}],"externalId":"sp5mcwxr3z17z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr3z17z-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63be003a-f864-43bc-96ea-89b1e455126d","externalId":"sp5mcwxr3z17z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.947Z","lastModified":"2026-12-24T22:35:18.947Z","location":"http://127.0.0.1:43367/scim/v2/Users/63be003a-f864-43bc-96ea-89b1e455126d"},"userName":"sp5mcwxr3z17z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr3z17z","active":true,"emails":[{"value":"sp5mcwxr3z17z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/63be003a-f864-43bc-96ea-89b1e455126d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63be003a-f864-43bc-96ea-89b1e455126d","externalId":"sp5mcwxr3z17z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.947Z","lastModified":"2026-12-24T22:35:18.947Z","location":"http://127.0.0.1:43367/scim/v2/Users/63be003a-f864-43bc-96ea-89b1e455126d"},"userName":"sp5mcwxr3z17z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr3z17z","active":true,"emails":[{"value":"sp5mcwxr3z17z-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
