---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada.mail@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1f972f0-7ff3-4ee6-9992-cf091dee896d","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.658Z","lastModified":"2026-12-24T22:34:18.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1f972f0-7ff3-4ee6-9992-cf091dee896d","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.658Z","lastModified":"2026-12-24T22:34:18.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada.mail@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1f972f0-7ff3-4ee6-9992-cf091dee896d","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.658Z","lastModified":"2026-12-24T22:34:18.687Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1f972f0-7ff3-4ee6-9992-cf091dee896d","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.658Z","lastModified":"2026-12-24T22:34:18.687Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1f972f0-7ff3-4ee6-9992-cf091dee896d"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ada.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"355d7fb6-0da3-4d3f-a0a9-b7f701913c53","externalId":"sp5mcwxdzzvps-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.268Z","lastModified":"2026-12-24T22:34:39.268Z","location":"http://127.0.0.1:43367/scim/v2/Users/355d7fb6-0da3-4d3f-a0a9-b7f701913c53"},"userName":"sp5mcwxdzzvps-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de48c917-de04-4d33-8556-e818a8817c16","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.305Z","lastModified":"2026-12-24T22:34:39.305Z","location":"http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de48c917-de04-4d33-8556-e818a8817c16","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.305Z","lastModified":"2026-12-24T22:34:39.305Z","location":"http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXDZZVPS-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de48c917-de04-4d33-8556-e818a8817c16","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.305Z","lastModified":"2026-12-24T22:34:39.305Z","location":"http://127.0.0.1:43367/scim/v2/Users/de48c917-de04-4d33-8556-e818a8817c16"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ada.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e59165e0-8c5e-4112-8ad8-16b419a3e1f2","externalId":"sp5mcwx4ndq1f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.113Z","lastModified":"2026-12-24T22:34:39.113Z","location":"http://127.0.0.1:43367/scim/v2/Users/e59165e0-8c5e-4112-8ad8-16b419a3e1f2"},"userName":"sp5mcwx4ndq1f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8fdba843-c576-4730-b29d-802b2a612b9f","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.148Z","lastModified":"2026-12-24T22:34:39.148Z","location":"http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8fdba843-c576-4730-b29d-802b2a612b9f","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.148Z","lastModified":"2026-12-24T22:34:39.148Z","location":"http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8fdba843-c576-4730-b29d-802b2a612b9f","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.148Z","lastModified":"2026-12-24T22:34:39.148Z","location":"http://127.0.0.1:43367/scim/v2/Users/8fdba843-c576-4730-b29d-802b2a612b9f"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-ada.mail@example.com"},{"type":"home","value":"sp5mcwxgvrret-home@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ed7b668-a42f-4c50-9de0-fedac7a62edf","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.204Z","lastModified":"2026-12-24T22:34:28.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ed7b668-a42f-4c50-9de0-fedac7a62edf","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.204Z","lastModified":"2026-12-24T22:34:28.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-new@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ed7b668-a42f-4c50-9de0-fedac7a62edf","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.204Z","lastModified":"2026-12-24T22:34:28.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ed7b668-a42f-4c50-9de0-fedac7a62edf","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.204Z","lastModified":"2026-12-24T22:34:28.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ed7b668-a42f-4c50-9de0-fedac7a62edf"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0ce0831-b878-4712-ae59-3ed2f8e41b0a","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.304Z","lastModified":"2026-12-24T22:34:28.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0ce0831-b878-4712-ae59-3ed2f8e41b0a","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.304Z","lastModified":"2026-12-24T22:34:28.336Z","location":"http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0ce0831-b878-4712-ae59-3ed2f8e41b0a","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.304Z","lastModified":"2026-12-24T22:34:28.336Z","location":"http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0ce0831-b878-4712-ae59-3ed2f8e41b0a","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.304Z","lastModified":"2026-12-24T22:34:28.364Z","location":"http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0ce0831-b878-4712-ae59-3ed2f8e41b0a","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.304Z","lastModified":"2026-12-24T22:34:28.364Z","location":"http://127.0.0.1:43367/scim/v2/Users/b0ce0831-b878-4712-ae59-3ed2f8e41b0a"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"518bd38b-fc2b-4d91-ae25-6f1285216d22","meta":{"resourceType":"Group","created":"2026-12-24T22:34:38.505Z","lastModified":"2026-12-24T22:34:38.505Z","location":"http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22"},"displayName":"sp5mcwxiyx14p-ops"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"518bd38b-fc2b-4d91-ae25-6f1285216d22","meta":{"resourceType":"Group","created":"2026-12-24T22:34:38.505Z","lastModified":"2026-12-24T22:34:38.505Z","location":"http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22"},"displayName":"sp5mcwxiyx14p-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-platform","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"518bd38b-fc2b-4d91-ae25-6f1285216d22","meta":{"resourceType":"Group","created":"2026-12-24T22:34:38.505Z","lastModified":"2026-12-24T22:34:38.546Z","location":"http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22"},"displayName":"sp5mcwxiyx14p-platform"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"518bd38b-fc2b-4d91-ae25-6f1285216d22","meta":{"resourceType":"Group","created":"2026-12-24T22:34:38.505Z","lastModified":"2026-12-24T22:34:38.546Z","location":"http://127.0.0.1:43367/scim/v2/Groups/518bd38b-fc2b-4d91-ae25-6f1285216d22"},"displayName":"sp5mcwxiyx14p-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b287152e-9200-4f0c-ad2b-e3c8eed065b5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.875Z","lastModified":"2026-12-24T22:34:53.875Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b287152e-9200-4f0c-ad2b-e3c8eed065b5"},"displayName":"sp5mcwxxjwk5e-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:43367/scim/v2/Groups/b287152e-9200-4f0c-ad2b-e3c8eed065b5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b287152e-9200-4f0c-ad2b-e3c8eed065b5","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.875Z","lastModified":"2026-12-24T22:34:53.904Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b287152e-9200-4f0c-ad2b-e3c8eed065b5"},"displayName":"sp5mcwxxjwk5e-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0qxa5p-ghost","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:43367/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d4f510ab2a26
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-d4f510ab2a26 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx0qxa5p-ghost%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada.mail@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b985e5c-bcae-4c4d-b391-03d4ad29681d","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.096Z","lastModified":"2026-12-24T22:35:19.096Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b985e5c-bcae-4c4d-b391-03d4ad29681d","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.096Z","lastModified":"2026-12-24T22:35:19.096Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada.mail@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","id":"2beb8af6-f0fe-4000-8000-93ba336a29a1","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b985e5c-bcae-4c4d-b391-03d4ad29681d","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.096Z","lastModified":"2026-12-24T22:35:19.115Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b985e5c-bcae-4c4d-b391-03d4ad29681d","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.096Z","lastModified":"2026-12-24T22:35:19.115Z","location":"http://127.0.0.1:43367/scim/v2/Users/7b985e5c-bcae-4c4d-b391-03d4ad29681d"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada.mail@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7fcbf6a-bb6a-427a-b2d3-5c366c126131","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.359Z","lastModified":"2026-12-24T22:35:11.359Z","location":"http://127.0.0.1:43367/scim/v2/Users/d7fcbf6a-bb6a-427a-b2d3-5c366c126131"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada.mail@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/d7fcbf6a-bb6a-427a-b2d3-5c366c126131
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7fcbf6a-bb6a-427a-b2d3-5c366c126131","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.359Z","lastModified":"2026-12-24T22:35:11.376Z","location":"http://127.0.0.1:43367/scim/v2/Users/d7fcbf6a-bb6a-427a-b2d3-5c366c126131"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/d7fcbf6a-bb6a-427a-b2d3-5c366c126131
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7fcbf6a-bb6a-427a-b2d3-5c366c126131","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.359Z","lastModified":"2026-12-24T22:35:11.376Z","location":"http://127.0.0.1:43367/scim/v2/Users/d7fcbf6a-bb6a-427a-b2d3-5c366c126131"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.288Z","lastModified":"2026-12-24T22:34:32.288Z","location":"http://127.0.0.1:43367/scim/v2/Users/123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd"},"userName":"sp5mcwxhbmfm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:43367/scim/v2/Users/123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.288Z","lastModified":"2026-12-24T22:34:32.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:43367/scim/v2/Users/123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.288Z","lastModified":"2026-12-24T22:34:32.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/123e0e6b-c3d7-4385-ae44-3e7b4c88d6dd"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-twin.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl58082","emails":[{"primary":true,"type":"work","value":"sp5mcwxl58082-ada.mail@example.com"}],"externalId":"sp5mcwxl58082-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl58082-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-default-email
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd1f6687-ddff-45e4-9d65-9087db73d530","externalId":"sp5mcwxl58082-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.151Z","lastModified":"2026-12-24T22:34:32.151Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530"},"userName":"sp5mcwxl58082-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl58082","active":true,"emails":[{"value":"sp5mcwxl58082-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.no-default-email
    url: http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd1f6687-ddff-45e4-9d65-9087db73d530","externalId":"sp5mcwxl58082-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.151Z","lastModified":"2026-12-24T22:34:32.151Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530"},"userName":"sp5mcwxl58082-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl58082","active":true,"emails":[{"value":"sp5mcwxl58082-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl58082","emails":[],"externalId":"sp5mcwxl58082-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl58082-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-default-email
    url: http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd1f6687-ddff-45e4-9d65-9087db73d530","externalId":"sp5mcwxl58082-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.151Z","lastModified":"2026-12-24T22:34:32.219Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530"},"userName":"sp5mcwxl58082-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl58082","active":true,"emails":[]}'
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
      - rfc.replace.no-default-email
    url: http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd1f6687-ddff-45e4-9d65-9087db73d530","externalId":"sp5mcwxl58082-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:32.151Z","lastModified":"2026-12-24T22:34:32.219Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd1f6687-ddff-45e4-9d65-9087db73d530"},"userName":"sp5mcwxl58082-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl58082","active":true,"emails":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkdr3jj-ada.mail@example.com"},{"type":"home","value":"sp5mcwxkdr3jj-home@example.com"}],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e67b4560-e257-4e39-b733-6a0631b96c64","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.117Z","lastModified":"2026-12-24T22:34:27.117Z","location":"http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e67b4560-e257-4e39-b733-6a0631b96c64","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.117Z","lastModified":"2026-12-24T22:34:27.117Z","location":"http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e67b4560-e257-4e39-b733-6a0631b96c64","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.117Z","lastModified":"2026-12-24T22:34:27.140Z","location":"http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e67b4560-e257-4e39-b733-6a0631b96c64","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.117Z","lastModified":"2026-12-24T22:34:27.140Z","location":"http://127.0.0.1:43367/scim/v2/Users/e67b4560-e257-4e39-b733-6a0631b96c64"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada.mail@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8843c94-7ddf-4094-b288-2a79e15a6537","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.631Z","lastModified":"2026-12-24T22:34:38.631Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8843c94-7ddf-4094-b288-2a79e15a6537","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.631Z","lastModified":"2026-12-24T22:34:38.631Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada.mail@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8843c94-7ddf-4094-b288-2a79e15a6537","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.631Z","lastModified":"2026-12-24T22:34:38.673Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8843c94-7ddf-4094-b288-2a79e15a6537","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.631Z","lastModified":"2026-12-24T22:34:38.673Z","location":"http://127.0.0.1:43367/scim/v2/Users/e8843c94-7ddf-4094-b288-2a79e15a6537"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-ada.mail@example.com"}],"externalId":"sp5mcwx2k4jld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf6c838a-795f-403f-a748-4d149e0bda40","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.232Z","lastModified":"2026-12-24T22:34:49.232Z","location":"http://127.0.0.1:43367/scim/v2/Users/bf6c838a-795f-403f-a748-4d149e0bda40"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-ada.mail@example.com"}],"externalId":"sp5mcwx2k4jld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Users/bf6c838a-795f-403f-a748-4d149e0bda40
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf6c838a-795f-403f-a748-4d149e0bda40","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.232Z","lastModified":"2026-12-24T22:34:49.292Z","location":"http://127.0.0.1:43367/scim/v2/Users/bf6c838a-795f-403f-a748-4d149e0bda40"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Users/bf6c838a-795f-403f-a748-4d149e0bda40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bf6c838a-795f-403f-a748-4d149e0bda40","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.232Z","lastModified":"2026-12-24T22:34:49.292Z","location":"http://127.0.0.1:43367/scim/v2/Users/bf6c838a-795f-403f-a748-4d149e0bda40"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Heir Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-heir.mail@example.com"}],"externalId":"sp5mcwx2k4jld-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84c5bc9c-7441-4fdb-ab53-29d0d03681a1","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.401Z","lastModified":"2026-12-24T22:34:49.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/84c5bc9c-7441-4fdb-ab53-29d0d03681a1"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-heir.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:43367/scim/v2/Users/84c5bc9c-7441-4fdb-ab53-29d0d03681a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84c5bc9c-7441-4fdb-ab53-29d0d03681a1","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.401Z","lastModified":"2026-12-24T22:34:49.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/84c5bc9c-7441-4fdb-ab53-29d0d03681a1"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-heir.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada.mail@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"275d0365-3efe-43a6-b8e9-a3b4853977bc","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.753Z","lastModified":"2026-12-24T22:34:38.753Z","location":"http://127.0.0.1:43367/scim/v2/Users/275d0365-3efe-43a6-b8e9-a3b4853977bc"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users/275d0365-3efe-43a6-b8e9-a3b4853977bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"275d0365-3efe-43a6-b8e9-a3b4853977bc","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.753Z","lastModified":"2026-12-24T22:34:38.753Z","location":"http://127.0.0.1:43367/scim/v2/Users/275d0365-3efe-43a6-b8e9-a3b4853977bc"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ben.mail@example.com"}],"externalId":"sp5mcwx3octfn-ben-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad115397-bd80-4040-838f-6cd990737aff","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.808Z","lastModified":"2026-12-24T22:34:38.808Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad115397-bd80-4040-838f-6cd990737aff"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users/ad115397-bd80-4040-838f-6cd990737aff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad115397-bd80-4040-838f-6cd990737aff","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.808Z","lastModified":"2026-12-24T22:34:38.808Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad115397-bd80-4040-838f-6cd990737aff"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada.mail@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users/275d0365-3efe-43a6-b8e9-a3b4853977bc
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"275d0365-3efe-43a6-b8e9-a3b4853977bc","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.753Z","lastModified":"2026-12-24T22:34:38.864Z","location":"http://127.0.0.1:43367/scim/v2/Users/275d0365-3efe-43a6-b8e9-a3b4853977bc"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":false,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:43367/scim/v2/Users/ad115397-bd80-4040-838f-6cd990737aff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad115397-bd80-4040-838f-6cd990737aff","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.808Z","lastModified":"2026-12-24T22:34:38.808Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad115397-bd80-4040-838f-6cd990737aff"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada.mail@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiehnok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a25ae76-1def-4e47-acfe-f2b43be8f6a6","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.070Z","lastModified":"2026-12-24T22:34:54.070Z","location":"http://127.0.0.1:43367/scim/v2/Users/8a25ae76-1def-4e47-acfe-f2b43be8f6a6"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada.mail@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/8a25ae76-1def-4e47-acfe-f2b43be8f6a6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a25ae76-1def-4e47-acfe-f2b43be8f6a6","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.070Z","lastModified":"2026-12-24T22:34:54.105Z","location":"http://127.0.0.1:43367/scim/v2/Users/8a25ae76-1def-4e47-acfe-f2b43be8f6a6"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/8a25ae76-1def-4e47-acfe-f2b43be8f6a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a25ae76-1def-4e47-acfe-f2b43be8f6a6","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.070Z","lastModified":"2026-12-24T22:34:54.105Z","location":"http://127.0.0.1:43367/scim/v2/Users/8a25ae76-1def-4e47-acfe-f2b43be8f6a6"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada.mail@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2707855e-052f-4234-9a0d-b2fbd80e6b85","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.931Z","lastModified":"2026-12-24T22:34:53.931Z","location":"http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2707855e-052f-4234-9a0d-b2fbd80e6b85","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.931Z","lastModified":"2026-12-24T22:34:53.931Z","location":"http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada.mail@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2707855e-052f-4234-9a0d-b2fbd80e6b85","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.931Z","lastModified":"2026-12-24T22:34:53.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2707855e-052f-4234-9a0d-b2fbd80e6b85","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.931Z","lastModified":"2026-12-24T22:34:53.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/2707855e-052f-4234-9a0d-b2fbd80e6b85"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada.mail@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80febde6-3d2f-4dbd-93ba-1914bec26b1b","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.757Z","lastModified":"2026-12-24T22:34:16.757Z","location":"http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80febde6-3d2f-4dbd-93ba-1914bec26b1b","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.757Z","lastModified":"2026-12-24T22:34:16.757Z","location":"http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"ada left sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada.mail@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80febde6-3d2f-4dbd-93ba-1914bec26b1b","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.757Z","lastModified":"2026-12-24T22:34:16.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80febde6-3d2f-4dbd-93ba-1914bec26b1b","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.757Z","lastModified":"2026-12-24T22:34:16.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/80febde6-3d2f-4dbd-93ba-1914bec26b1b"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08bacfdc-fe2a-4353-aae6-285c0f1f919d","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.702Z","lastModified":"2026-12-24T22:34:50.702Z","location":"http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08bacfdc-fe2a-4353-aae6-285c0f1f919d","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.702Z","lastModified":"2026-12-24T22:34:50.820Z","location":"http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08bacfdc-fe2a-4353-aae6-285c0f1f919d","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.702Z","lastModified":"2026-12-24T22:34:50.820Z","location":"http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08bacfdc-fe2a-4353-aae6-285c0f1f919d","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.702Z","lastModified":"2026-12-24T22:34:50.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"08bacfdc-fe2a-4353-aae6-285c0f1f919d","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.702Z","lastModified":"2026-12-24T22:34:50.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/08bacfdc-fe2a-4353-aae6-285c0f1f919d"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada.mail@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8051e5d1-8ef3-4658-b91a-f948dfe61d9e","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.322Z","lastModified":"2026-12-24T22:34:38.322Z","location":"http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8051e5d1-8ef3-4658-b91a-f948dfe61d9e","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.322Z","lastModified":"2026-12-24T22:34:38.322Z","location":"http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada.mail@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8051e5d1-8ef3-4658-b91a-f948dfe61d9e","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.322Z","lastModified":"2026-12-24T22:34:38.429Z","location":"http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8051e5d1-8ef3-4658-b91a-f948dfe61d9e","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.322Z","lastModified":"2026-12-24T22:34:38.429Z","location":"http://127.0.0.1:43367/scim/v2/Users/8051e5d1-8ef3-4658-b91a-f948dfe61d9e"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7ekvx9","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old.mail@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92acde0d-e8ce-4501-96c8-07e5168889b5","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.828Z","lastModified":"2026-12-24T22:34:53.828Z","location":"http://127.0.0.1:43367/scim/v2/Users/92acde0d-e8ce-4501-96c8-07e5168889b5"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7ekvx9","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx7ekvx9-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old.mail@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:43367/scim/v2/Users/92acde0d-e8ce-4501-96c8-07e5168889b5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92acde0d-e8ce-4501-96c8-07e5168889b5","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.828Z","lastModified":"2026-12-24T22:34:53.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/92acde0d-e8ce-4501-96c8-07e5168889b5"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx7ekvx9-new","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada.mail@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1626588-af22-4281-affe-f44e432f5a66","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.138Z","lastModified":"2026-12-24T22:34:54.138Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1626588-af22-4281-affe-f44e432f5a66","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.138Z","lastModified":"2026-12-24T22:34:54.138Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada.mail@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","id":"f1626588-af22-4281-affe-f44e432f5a66","meta":{"created":"2026-12-24T22:34:54.138Z","lastModified":"2026-12-24T22:34:54.138Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1626588-af22-4281-affe-f44e432f5a66","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.138Z","lastModified":"2026-12-24T22:34:54.161Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1626588-af22-4281-affe-f44e432f5a66","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.138Z","lastModified":"2026-12-24T22:34:54.161Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1626588-af22-4281-affe-f44e432f5a66"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-ada.mail@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"158a7046-4a53-4651-85e1-941d9e3c9968","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.971Z","lastModified":"2026-12-24T22:34:38.971Z","location":"http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"158a7046-4a53-4651-85e1-941d9e3c9968","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.971Z","lastModified":"2026-12-24T22:34:38.971Z","location":"http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-ada.mail@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"158a7046-4a53-4651-85e1-941d9e3c9968","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.971Z","lastModified":"2026-12-24T22:34:39.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"158a7046-4a53-4651-85e1-941d9e3c9968","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.971Z","lastModified":"2026-12-24T22:34:39.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/158a7046-4a53-4651-85e1-941d9e3c9968"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ghost Quill sp5mcwx3jeswl","emails":[{"primary":true,"type":"work","value":"sp5mcwx3jeswl-ghost.mail@example.com"}],"externalId":"sp5mcwx3jeswl-ghost-ext","name":{"familyName":"Quill","givenName":"Ghost"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3jeswl-ghost@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:43367/scim/v2/Users/2beb8af6-f0fe-4000-8000-a2299aa780c7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-a2299aa780c7 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3jeswl-ghost%40example.com%22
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
