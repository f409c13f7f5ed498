---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Plain Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-plain.mail@example.com"}],"externalId":"sp5mcwxqbcu7f-plain-ext","name":{"familyName":"Quill","givenName":"Plain"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rene@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.accented-user-names
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05d3e5cf-5c98-4cf1-b93e-5a4ab9b42c83","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.414Z","lastModified":"2026-12-24T22:34:51.414Z","location":"http://127.0.0.1:43367/scim/v2/Users/05d3e5cf-5c98-4cf1-b93e-5a4ab9b42c83"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-plain.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Accented Quill sp5mcwxqbcu7f","emails":[{"primary":true,"type":"work","value":"sp5mcwxqbcu7f-accented.mail@example.com"}],"externalId":"sp5mcwxqbcu7f-accented-ext","name":{"familyName":"Quill","givenName":"Accented"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqbcu7f-rené@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.accented-user-names
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94693e17-130e-4eb1-b471-d55f1980cd01","externalId":"sp5mcwxqbcu7f-accented-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.430Z","lastModified":"2026-12-24T22:34:51.430Z","location":"http://127.0.0.1:43367/scim/v2/Users/94693e17-130e-4eb1-b471-d55f1980cd01"},"userName":"sp5mcwxqbcu7f-rené@example.com","name":{"familyName":"Quill","givenName":"Accented"},"displayName":"Accented
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-accented.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.accented-user-names
    url: http://127.0.0.1:43367/scim/v2/Users/05d3e5cf-5c98-4cf1-b93e-5a4ab9b42c83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05d3e5cf-5c98-4cf1-b93e-5a4ab9b42c83","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.414Z","lastModified":"2026-12-24T22:34:51.414Z","location":"http://127.0.0.1:43367/scim/v2/Users/05d3e5cf-5c98-4cf1-b93e-5a4ab9b42c83"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
      Quill sp5mcwxqbcu7f","active":true,"emails":[{"value":"sp5mcwxqbcu7f-plain.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-ada.mail@example.com"}],"externalId":"sp5mcwxpup84h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3523c858-d063-469a-bbf1-a3082e16df5e","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.885Z","lastModified":"2026-12-24T22:34:27.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3523c858-d063-469a-bbf1-a3082e16df5e","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.885Z","lastModified":"2026-12-24T22:34:27.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxpup84h","emails":[{"primary":true,"type":"work","value":"sp5mcwxpup84h-twin.mail@example.com"}],"externalId":"sp5mcwxpup84h-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpup84h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3523c858-d063-469a-bbf1-a3082e16df5e","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.885Z","lastModified":"2026-12-24T22:34:27.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-changes-nothing
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpup84h-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3523c858-d063-469a-bbf1-a3082e16df5e","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.885Z","lastModified":"2026-12-24T22:34:27.885Z","location":"http://127.0.0.1:43367/scim/v2/Users/3523c858-d063-469a-bbf1-a3082e16df5e"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpup84h","active":true,"emails":[{"value":"sp5mcwxpup84h-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxozxptt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7b4d7303-db8e-42be-9eae-9d62a0481863","meta":{"resourceType":"Group","created":"2026-12-24T22:34:37.408Z","lastModified":"2026-12-24T22:34:37.408Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7b4d7303-db8e-42be-9eae-9d62a0481863"},"displayName":"sp5mcwxozxptt-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxozxptt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"322b10d8-ad08-4774-8141-130e5df2db0d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:37.417Z","lastModified":"2026-12-24T22:34:37.417Z","location":"http://127.0.0.1:43367/scim/v2/Groups/322b10d8-ad08-4774-8141-130e5df2db0d"},"displayName":"sp5mcwxozxptt-ops"}'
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
      - rfc.create.duplicate-group-name
    url: http://127.0.0.1:43367/scim/v2/Groups/322b10d8-ad08-4774-8141-130e5df2db0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"322b10d8-ad08-4774-8141-130e5df2db0d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:37.417Z","lastModified":"2026-12-24T22:34:37.417Z","location":"http://127.0.0.1:43367/scim/v2/Groups/322b10d8-ad08-4774-8141-130e5df2db0d"},"displayName":"sp5mcwxozxptt-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-ada.mail@example.com"}],"externalId":"sp5mcwxt0qm7d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt0qm7d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"547fac94-3fc5-45e4-a98d-ea21b047721b","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.921Z","lastModified":"2026-12-24T22:34:45.921Z","location":"http://127.0.0.1:43367/scim/v2/Users/547fac94-3fc5-45e4-a98d-ea21b047721b"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt0qm7d","active":true,"emails":[{"value":"sp5mcwxt0qm7d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxt0qm7d","emails":[{"primary":true,"type":"work","value":"sp5mcwxt0qm7d-twin.mail@example.com"}],"externalId":"sp5mcwxt0qm7d-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXT0QM7D-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-in-other-case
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
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-ada.mail@example.com"}],"externalId":"sp5mcwxkfdnn4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-of-inactive
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97e1446b-1a0e-48b2-9afb-4240072a9cfa","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.325Z","lastModified":"2026-12-24T22:34:37.325Z","location":"http://127.0.0.1:43367/scim/v2/Users/97e1446b-1a0e-48b2-9afb-4240072a9cfa"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.duplicate-of-inactive
    url: http://127.0.0.1:43367/scim/v2/Users/97e1446b-1a0e-48b2-9afb-4240072a9cfa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97e1446b-1a0e-48b2-9afb-4240072a9cfa","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.325Z","lastModified":"2026-12-24T22:34:37.325Z","location":"http://127.0.0.1:43367/scim/v2/Users/97e1446b-1a0e-48b2-9afb-4240072a9cfa"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkfdnn4","active":false,"emails":[{"value":"sp5mcwxkfdnn4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkfdnn4","emails":[{"primary":true,"type":"work","value":"sp5mcwxkfdnn4-twin.mail@example.com"}],"externalId":"sp5mcwxkfdnn4-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkfdnn4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-of-inactive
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-ada.mail@example.com"}],"externalId":"sp5mcwxg0oibm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-scim-type
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afff1aac-88f8-4ca7-947b-19e10505d40e","externalId":"sp5mcwxg0oibm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.680Z","lastModified":"2026-12-24T22:34:52.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/afff1aac-88f8-4ca7-947b-19e10505d40e"},"userName":"sp5mcwxg0oibm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg0oibm","active":true,"emails":[{"value":"sp5mcwxg0oibm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxg0oibm","emails":[{"primary":true,"type":"work","value":"sp5mcwxg0oibm-twin.mail@example.com"}],"externalId":"sp5mcwxg0oibm-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg0oibm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-scim-type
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-ada.mail@example.com"}],"externalId":"sp5mcwxtcsbg8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-user-name
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"418bded4-0e76-4251-a36d-930d9493165e","externalId":"sp5mcwxtcsbg8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.577Z","lastModified":"2026-12-24T22:34:52.577Z","location":"http://127.0.0.1:43367/scim/v2/Users/418bded4-0e76-4251-a36d-930d9493165e"},"userName":"sp5mcwxtcsbg8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtcsbg8","active":true,"emails":[{"value":"sp5mcwxtcsbg8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxtcsbg8","emails":[{"primary":true,"type":"work","value":"sp5mcwxtcsbg8-twin.mail@example.com"}],"externalId":"sp5mcwxtcsbg8-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtcsbg8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.duplicate-user-name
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
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ada.mail@example.com"}],"externalId":"sp5mcwxmy204g-ada-ext","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.namesakes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"283814ba-ea31-4d69-b6ac-b2e6359d21dc","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.748Z","lastModified":"2026-12-24T22:34:52.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/283814ba-ea31-4d69-b6ac-b2e6359d21dc"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxmy204g quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxmy204g-ben.mail@example.com"}],"externalId":"sp5mcwxmy204g-ben-ext","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmy204g-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.namesakes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f96f1997-6ee9-42c5-975e-92275c142e52","externalId":"sp5mcwxmy204g-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.767Z","lastModified":"2026-12-24T22:34:52.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/f96f1997-6ee9-42c5-975e-92275c142e52"},"userName":"sp5mcwxmy204g-ben@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.namesakes
    url: http://127.0.0.1:43367/scim/v2/Users/283814ba-ea31-4d69-b6ac-b2e6359d21dc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"283814ba-ea31-4d69-b6ac-b2e6359d21dc","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.748Z","lastModified":"2026-12-24T22:34:52.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/283814ba-ea31-4d69-b6ac-b2e6359d21dc"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
      quill","active":true,"emails":[{"value":"sp5mcwxmy204g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ada.mail@example.com"}],"externalId":"sp5mcwxnau12s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-email
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48bb2794-7f6c-40d5-9f72-989e6d5e684a","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.287Z","lastModified":"2026-12-24T22:34:51.287Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bb2794-7f6c-40d5-9f72-989e6d5e684a"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnau12s","emails":[{"type":"home","value":"sp5mcwxnau12s-family@example.com"},{"primary":true,"type":"work","value":"sp5mcwxnau12s-ben.mail@example.com"}],"externalId":"sp5mcwxnau12s-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnau12s-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-email
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd9e2011-9d2b-4a9f-9754-be17c0e3d5d1","externalId":"sp5mcwxnau12s-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.312Z","lastModified":"2026-12-24T22:34:51.312Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd9e2011-9d2b-4a9f-9754-be17c0e3d5d1"},"userName":"sp5mcwxnau12s-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.shared-email
    url: http://127.0.0.1:43367/scim/v2/Users/48bb2794-7f6c-40d5-9f72-989e6d5e684a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48bb2794-7f6c-40d5-9f72-989e6d5e684a","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.287Z","lastModified":"2026-12-24T22:34:51.287Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bb2794-7f6c-40d5-9f72-989e6d5e684a"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnau12s","active":true,"emails":[{"value":"sp5mcwxnau12s-family@example.com","type":"home"},{"value":"sp5mcwxnau12s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada.mail@example.com"}],"externalId":"sp5mcwxg47b77-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef19ea3d-b569-4772-bc1e-dbee428de6a7","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.208Z","lastModified":"2026-12-24T22:34:17.208Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef19ea3d-b569-4772-bc1e-dbee428de6a7"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxg47b77","emails":[{"primary":true,"type":"work","value":"sp5mcwxg47b77-ada.mail@example.com"}],"externalId":"sp5mcwxg47b77-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg47b77-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd7a6a62-02f1-419a-8c15-c1da0d6117c0","externalId":"sp5mcwxg47b77-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.227Z","lastModified":"2026-12-24T22:34:17.227Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd7a6a62-02f1-419a-8c15-c1da0d6117c0"},"userName":"sp5mcwxg47b77-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.shared-primary-email
    url: http://127.0.0.1:43367/scim/v2/Users/ef19ea3d-b569-4772-bc1e-dbee428de6a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ef19ea3d-b569-4772-bc1e-dbee428de6a7","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.208Z","lastModified":"2026-12-24T22:34:17.208Z","location":"http://127.0.0.1:43367/scim/v2/Users/ef19ea3d-b569-4772-bc1e-dbee428de6a7"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg47b77","active":true,"emails":[{"value":"sp5mcwxg47b77-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ada.mail@example.com"}],"externalId":"sp5mcwxyn1xq1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a.q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.similar-user-names
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73143b9d-07ed-4aae-986c-e197d52d34ea","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.125Z","lastModified":"2026-12-24T22:34:51.125Z","location":"http://127.0.0.1:43367/scim/v2/Users/73143b9d-07ed-4aae-986c-e197d52d34ea"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyn1xq1","emails":[{"primary":true,"type":"work","value":"sp5mcwxyn1xq1-ben.mail@example.com"}],"externalId":"sp5mcwxyn1xq1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyn1xq1-a_q@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.similar-user-names
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5f2f352-9de4-4468-a9c3-13acc1bc3916","externalId":"sp5mcwxyn1xq1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.176Z","lastModified":"2026-12-24T22:34:51.176Z","location":"http://127.0.0.1:43367/scim/v2/Users/c5f2f352-9de4-4468-a9c3-13acc1bc3916"},"userName":"sp5mcwxyn1xq1-a_q@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.similar-user-names
    url: http://127.0.0.1:43367/scim/v2/Users/73143b9d-07ed-4aae-986c-e197d52d34ea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73143b9d-07ed-4aae-986c-e197d52d34ea","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.125Z","lastModified":"2026-12-24T22:34:51.125Z","location":"http://127.0.0.1:43367/scim/v2/Users/73143b9d-07ed-4aae-986c-e197d52d34ea"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyn1xq1","active":true,"emails":[{"value":"sp5mcwxyn1xq1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-ada.mail@example.com"}],"externalId":"sp5mcwxkc78kj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-name-unique
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2563226-ba85-4633-b250-05f311130e0d","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.816Z","lastModified":"2026-12-24T22:34:45.816Z","location":"http://127.0.0.1:43367/scim/v2/Users/c2563226-ba85-4633-b250-05f311130e0d"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkc78kj","active":true,"emails":[{"value":"sp5mcwxkc78kj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxkc78kj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkc78kj-twin.mail@example.com"}],"externalId":"sp5mcwxkc78kj-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkc78kj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-name-unique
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
