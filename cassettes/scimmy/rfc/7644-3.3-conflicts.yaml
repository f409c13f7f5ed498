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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"801816bd-a9c1-45a3-a51d-e05f662fd1e2","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.090Z","lastModified":"2026-12-24T20:43:34.090Z","location":"http://127.0.0.1:37625/scim/v2/Users/801816bd-a9c1-45a3-a51d-e05f662fd1e2"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d572d64-3c61-41d1-ad94-1931bd01ffd4","externalId":"sp5mcwxqbcu7f-accented-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.092Z","lastModified":"2026-12-24T20:43:34.092Z","location":"http://127.0.0.1:37625/scim/v2/Users/0d572d64-3c61-41d1-ad94-1931bd01ffd4"},"userName":"sp5mcwxqbcu7f-rené@example.com","name":{"familyName":"Quill","givenName":"Accented"},"displayName":"Accented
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
    url: http://127.0.0.1:37625/scim/v2/Users/801816bd-a9c1-45a3-a51d-e05f662fd1e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"801816bd-a9c1-45a3-a51d-e05f662fd1e2","externalId":"sp5mcwxqbcu7f-plain-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.090Z","lastModified":"2026-12-24T20:43:34.090Z","location":"http://127.0.0.1:37625/scim/v2/Users/801816bd-a9c1-45a3-a51d-e05f662fd1e2"},"userName":"sp5mcwxqbcu7f-rene@example.com","name":{"familyName":"Quill","givenName":"Plain"},"displayName":"Plain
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c59b3a02-b5cd-43a4-9d4f-33b169301b16","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.404Z","lastModified":"2026-12-24T20:43:31.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c59b3a02-b5cd-43a4-9d4f-33b169301b16","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.404Z","lastModified":"2026-12-24T20:43:31.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c59b3a02-b5cd-43a4-9d4f-33b169301b16","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.404Z","lastModified":"2026-12-24T20:43:31.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpup84h-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c59b3a02-b5cd-43a4-9d4f-33b169301b16","externalId":"sp5mcwxpup84h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.404Z","lastModified":"2026-12-24T20:43:31.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/c59b3a02-b5cd-43a4-9d4f-33b169301b16"},"userName":"sp5mcwxpup84h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c6227881-e45b-4892-85e7-5ae1e454a40a","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.398Z","lastModified":"2026-12-24T20:43:32.398Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c6227881-e45b-4892-85e7-5ae1e454a40a"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"94fc35eb-234f-4102-890d-6aaa4f39dd44","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.400Z","lastModified":"2026-12-24T20:43:32.400Z","location":"http://127.0.0.1:37625/scim/v2/Groups/94fc35eb-234f-4102-890d-6aaa4f39dd44"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/94fc35eb-234f-4102-890d-6aaa4f39dd44
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"94fc35eb-234f-4102-890d-6aaa4f39dd44","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.400Z","lastModified":"2026-12-24T20:43:32.400Z","location":"http://127.0.0.1:37625/scim/v2/Groups/94fc35eb-234f-4102-890d-6aaa4f39dd44"},"displayName":"sp5mcwxozxptt-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb9125f5-9e79-4700-9340-b0c58126b250","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.575Z","lastModified":"2026-12-24T20:43:33.575Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb9125f5-9e79-4700-9340-b0c58126b250"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0822ef86-869b-4953-b364-4a9b1cbeb29f","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.390Z","lastModified":"2026-12-24T20:43:32.390Z","location":"http://127.0.0.1:37625/scim/v2/Users/0822ef86-869b-4953-b364-4a9b1cbeb29f"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/0822ef86-869b-4953-b364-4a9b1cbeb29f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0822ef86-869b-4953-b364-4a9b1cbeb29f","externalId":"sp5mcwxkfdnn4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.390Z","lastModified":"2026-12-24T20:43:32.390Z","location":"http://127.0.0.1:37625/scim/v2/Users/0822ef86-869b-4953-b364-4a9b1cbeb29f"},"userName":"sp5mcwxkfdnn4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73454c85-fdb9-4194-bd13-219285edbffd","externalId":"sp5mcwxg0oibm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.299Z","lastModified":"2026-12-24T20:43:34.299Z","location":"http://127.0.0.1:37625/scim/v2/Users/73454c85-fdb9-4194-bd13-219285edbffd"},"userName":"sp5mcwxg0oibm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b6ad379-7238-4ad6-a789-281fca58255b","externalId":"sp5mcwxtcsbg8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.288Z","lastModified":"2026-12-24T20:43:34.288Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b6ad379-7238-4ad6-a789-281fca58255b"},"userName":"sp5mcwxtcsbg8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"664fc826-7cfd-41f4-8840-2accb06486ea","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.311Z","lastModified":"2026-12-24T20:43:34.311Z","location":"http://127.0.0.1:37625/scim/v2/Users/664fc826-7cfd-41f4-8840-2accb06486ea"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5af44e14-6da6-4e1e-8025-7211d00b8edb","externalId":"sp5mcwxmy204g-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.315Z","lastModified":"2026-12-24T20:43:34.315Z","location":"http://127.0.0.1:37625/scim/v2/Users/5af44e14-6da6-4e1e-8025-7211d00b8edb"},"userName":"sp5mcwxmy204g-ben@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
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
    url: http://127.0.0.1:37625/scim/v2/Users/664fc826-7cfd-41f4-8840-2accb06486ea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"664fc826-7cfd-41f4-8840-2accb06486ea","externalId":"sp5mcwxmy204g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.311Z","lastModified":"2026-12-24T20:43:34.311Z","location":"http://127.0.0.1:37625/scim/v2/Users/664fc826-7cfd-41f4-8840-2accb06486ea"},"userName":"sp5mcwxmy204g-ada@example.com","name":{"familyName":"Quill","givenName":"sp5mcwxmy204g"},"displayName":"sp5mcwxmy204g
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47f02376-0036-402c-bf83-4576a7b80ecf","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.084Z","lastModified":"2026-12-24T20:43:34.084Z","location":"http://127.0.0.1:37625/scim/v2/Users/47f02376-0036-402c-bf83-4576a7b80ecf"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ef3b5f2-ac8b-40cf-b877-1f802a40ad25","externalId":"sp5mcwxnau12s-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.086Z","lastModified":"2026-12-24T20:43:34.086Z","location":"http://127.0.0.1:37625/scim/v2/Users/2ef3b5f2-ac8b-40cf-b877-1f802a40ad25"},"userName":"sp5mcwxnau12s-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/47f02376-0036-402c-bf83-4576a7b80ecf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47f02376-0036-402c-bf83-4576a7b80ecf","externalId":"sp5mcwxnau12s-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.084Z","lastModified":"2026-12-24T20:43:34.084Z","location":"http://127.0.0.1:37625/scim/v2/Users/47f02376-0036-402c-bf83-4576a7b80ecf"},"userName":"sp5mcwxnau12s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cb84e-1bd7-4278-8c48-b36e7a9d3815","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.984Z","lastModified":"2026-12-24T20:43:29.984Z","location":"http://127.0.0.1:37625/scim/v2/Users/a89cb84e-1bd7-4278-8c48-b36e7a9d3815"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4879158-4699-40b0-9715-7d2b7c13e55f","externalId":"sp5mcwxg47b77-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.987Z","lastModified":"2026-12-24T20:43:29.987Z","location":"http://127.0.0.1:37625/scim/v2/Users/a4879158-4699-40b0-9715-7d2b7c13e55f"},"userName":"sp5mcwxg47b77-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/a89cb84e-1bd7-4278-8c48-b36e7a9d3815
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a89cb84e-1bd7-4278-8c48-b36e7a9d3815","externalId":"sp5mcwxg47b77-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.984Z","lastModified":"2026-12-24T20:43:29.984Z","location":"http://127.0.0.1:37625/scim/v2/Users/a89cb84e-1bd7-4278-8c48-b36e7a9d3815"},"userName":"sp5mcwxg47b77-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1583d47-626e-4912-8e19-eaf7fc4f7408","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.078Z","lastModified":"2026-12-24T20:43:34.078Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1583d47-626e-4912-8e19-eaf7fc4f7408"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3a488e-6006-405c-844d-6e2bfdef03db","externalId":"sp5mcwxyn1xq1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.079Z","lastModified":"2026-12-24T20:43:34.079Z","location":"http://127.0.0.1:37625/scim/v2/Users/5a3a488e-6006-405c-844d-6e2bfdef03db"},"userName":"sp5mcwxyn1xq1-a_q@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/b1583d47-626e-4912-8e19-eaf7fc4f7408
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1583d47-626e-4912-8e19-eaf7fc4f7408","externalId":"sp5mcwxyn1xq1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.078Z","lastModified":"2026-12-24T20:43:34.078Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1583d47-626e-4912-8e19-eaf7fc4f7408"},"userName":"sp5mcwxyn1xq1-a.q@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e346da0-a271-4c72-9539-3f0d319dee0a","externalId":"sp5mcwxkc78kj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.562Z","lastModified":"2026-12-24T20:43:33.562Z","location":"http://127.0.0.1:37625/scim/v2/Users/5e346da0-a271-4c72-9539-3f0d319dee0a"},"userName":"sp5mcwxkc78kj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
