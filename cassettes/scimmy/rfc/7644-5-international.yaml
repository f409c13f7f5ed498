---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-first@example.com"}],"externalId":"sp5mcwxcjqpew-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-composition
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"635dd113-dd3b-4346-8979-c916ab458fd6","externalId":"sp5mcwxcjqpew-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.337Z","lastModified":"2026-12-20T06:34:42.337Z","location":"http://127.0.0.1:38319/scim/v2/Users/635dd113-dd3b-4346-8979-c916ab458fd6"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-second@example.com"}],"externalId":"sp5mcwxcjqpew-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-composition
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a875dc3e-8d8e-4f29-af77-c79116c0441a","externalId":"sp5mcwxcjqpew-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.427Z","lastModified":"2026-12-20T06:34:42.427Z","location":"http://127.0.0.1:38319/scim/v2/Users/a875dc3e-8d8e-4f29-af77-c79116c0441a"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-second@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-first@example.com"}],"externalId":"sp5mcwxr955aq-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-width
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0de9efc-cde2-4f5c-85ca-7ea13885504b","externalId":"sp5mcwxr955aq-first-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.337Z","lastModified":"2026-12-20T06:34:42.337Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0de9efc-cde2-4f5c-85ca-7ea13885504b"},"userName":"sp5mcwxr955aq-ada@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-first@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-second@example.com"}],"externalId":"sp5mcwxr955aq-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ａda@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.media.username-width
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2b9b926-ae54-4a1b-bcc2-6a743318f1e4","externalId":"sp5mcwxr955aq-second-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.422Z","lastModified":"2026-12-20T06:34:42.422Z","location":"http://127.0.0.1:38319/scim/v2/Users/b2b9b926-ae54-4a1b-bcc2-6a743318f1e4"},"userName":"sp5mcwxr955aq-ａda@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-second@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
