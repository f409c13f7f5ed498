---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Emile Quill sp5mcwx2j6ln4","emails":[{"primary":true,"type":"work","value":"sp5mcwx2j6ln4-emile.mail@example.com"}],"externalId":"sp5mcwx2j6ln4-emile-ext","name":{"familyName":"Quill","givenName":"Emile"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2j6ln4-émile@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78284bdd-b89f-4e21-8eb3-e3da2bb2b895","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.006Z","lastModified":"2026-12-24T22:34:51.006Z","location":"http://127.0.0.1:43367/scim/v2/Users/78284bdd-b89f-4e21-8eb3-e3da2bb2b895"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%A9mile%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78284bdd-b89f-4e21-8eb3-e3da2bb2b895","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.006Z","lastModified":"2026-12-24T22:34:51.006Z","location":"http://127.0.0.1:43367/scim/v2/Users/78284bdd-b89f-4e21-8eb3-e3da2bb2b895"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2j6ln4-%C3%89mile%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.filter.non-ascii-ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users/78284bdd-b89f-4e21-8eb3-e3da2bb2b895
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78284bdd-b89f-4e21-8eb3-e3da2bb2b895","externalId":"sp5mcwx2j6ln4-emile-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.006Z","lastModified":"2026-12-24T22:34:51.006Z","location":"http://127.0.0.1:43367/scim/v2/Users/78284bdd-b89f-4e21-8eb3-e3da2bb2b895"},"userName":"sp5mcwx2j6ln4-émile@example.com","name":{"familyName":"Quill","givenName":"Emile"},"displayName":"Emile
      Quill sp5mcwx2j6ln4","active":true,"emails":[{"value":"sp5mcwx2j6ln4-emile.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-first.mail@example.com"}],"externalId":"sp5mcwxcjqpew-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8512375-e945-4d6d-bde6-3ee4bfb960f9","externalId":"sp5mcwxcjqpew-first-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.888Z","lastModified":"2026-12-24T22:35:15.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8512375-e945-4d6d-bde6-3ee4bfb960f9"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxcjqpew","emails":[{"primary":true,"type":"work","value":"sp5mcwxcjqpew-second.mail@example.com"}],"externalId":"sp5mcwxcjqpew-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcjqpew-rené@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac4216fe-aca2-42b9-b97a-55e0dcc1ed10","externalId":"sp5mcwxcjqpew-second-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.901Z","lastModified":"2026-12-24T22:35:15.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/ac4216fe-aca2-42b9-b97a-55e0dcc1ed10"},"userName":"sp5mcwxcjqpew-rené@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxcjqpew","active":true,"emails":[{"value":"sp5mcwxcjqpew-second.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-first.mail@example.com"}],"externalId":"sp5mcwxr955aq-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b554812e-a749-4536-8446-06712852aff9","externalId":"sp5mcwxr955aq-first-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.943Z","lastModified":"2026-12-24T22:35:15.943Z","location":"http://127.0.0.1:43367/scim/v2/Users/b554812e-a749-4536-8446-06712852aff9"},"userName":"sp5mcwxr955aq-ada@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwxr955aq","emails":[{"primary":true,"type":"work","value":"sp5mcwxr955aq-second.mail@example.com"}],"externalId":"sp5mcwxr955aq-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr955aq-ａda@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3042373-b5a3-40e6-9c05-34a38bfa9517","externalId":"sp5mcwxr955aq-second-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.958Z","lastModified":"2026-12-24T22:35:15.958Z","location":"http://127.0.0.1:43367/scim/v2/Users/a3042373-b5a3-40e6-9c05-34a38bfa9517"},"userName":"sp5mcwxr955aq-ａda@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwxr955aq","active":true,"emails":[{"value":"sp5mcwxr955aq-second.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
