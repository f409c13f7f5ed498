---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ada@example.com"}],"externalId":"sp5mcwxkb8m8a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382281b9-80f2-421a-9945-28447f25d214","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.068Z","lastModified":"2026-12-20T06:34:40.068Z","location":"http://127.0.0.1:38319/scim/v2/Users/382281b9-80f2-421a-9945-28447f25d214"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ben@example.com"}],"externalId":"sp5mcwxkb8m8a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b0637fa-a81c-4e69-9102-1467a022eb99","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.110Z","lastModified":"2026-12-20T06:34:40.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b0637fa-a81c-4e69-9102-1467a022eb99"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38319/scim/v2/Users/7b0637fa-a81c-4e69-9102-1467a022eb99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b0637fa-a81c-4e69-9102-1467a022eb99","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.110Z","lastModified":"2026-12-20T06:34:40.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b0637fa-a81c-4e69-9102-1467a022eb99"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"382281b9-80f2-421a-9945-28447f25d214","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.068Z","lastModified":"2026-12-20T06:34:40.068Z","location":"http://127.0.0.1:38319/scim/v2/Users/382281b9-80f2-421a-9945-28447f25d214"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20false
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b0637fa-a81c-4e69-9102-1467a022eb99","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.110Z","lastModified":"2026-12-20T06:34:40.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b0637fa-a81c-4e69-9102-1467a022eb99"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ada@example.com"}],"externalId":"sp5mcwx85wqv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c7e21da-08b0-4e1b-ad10-d9b1032857c3","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.062Z","lastModified":"2026-12-20T06:34:40.062Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c7e21da-08b0-4e1b-ad10-d9b1032857c3"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ben@example.com"}],"externalId":"sp5mcwx85wqv5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb9ad748-f932-4bcf-8153-1bb97fd9f5c0","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.102Z","lastModified":"2026-12-20T06:34:40.102Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb9ad748-f932-4bcf-8153-1bb97fd9f5c0"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:38319/scim/v2/Users/eb9ad748-f932-4bcf-8153-1bb97fd9f5c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb9ad748-f932-4bcf-8153-1bb97fd9f5c0","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.102Z","lastModified":"2026-12-20T06:34:40.102Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb9ad748-f932-4bcf-8153-1bb97fd9f5c0"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20co%20%22ben-sp5mcwx85wqv5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb9ad748-f932-4bcf-8153-1bb97fd9f5c0","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.102Z","lastModified":"2026-12-20T06:34:40.102Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb9ad748-f932-4bcf-8153-1bb97fd9f5c0"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.co
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20co%20%22sp5mcwx85wqv5-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c7e21da-08b0-4e1b-ad10-d9b1032857c3","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.062Z","lastModified":"2026-12-20T06:34:40.062Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c7e21da-08b0-4e1b-ad10-d9b1032857c3"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb9ad748-f932-4bcf-8153-1bb97fd9f5c0","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.102Z","lastModified":"2026-12-20T06:34:40.102Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb9ad748-f932-4bcf-8153-1bb97fd9f5c0"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxbjthuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbjthuv-ada@example.com"}],"externalId":"sp5mcwxbjthuv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbjthuv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2787751-2629-41c5-9c14-1c97a6eeeb96","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.564Z","lastModified":"2026-12-20T06:34:40.564Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2787751-2629-41c5-9c14-1c97a6eeeb96"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28active%20pr%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2787751-2629-41c5-9c14-1c97a6eeeb96","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.564Z","lastModified":"2026-12-20T06:34:40.564Z","location":"http://127.0.0.1:38319/scim/v2/Users/a2787751-2629-41c5-9c14-1c97a6eeeb96"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ada@example.com"}],"externalId":"sp5mcwx2jbvxn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2646174-f155-4d7b-9fc3-73d02be4f8b7","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.058Z","lastModified":"2026-12-20T06:34:40.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2646174-f155-4d7b-9fc3-73d02be4f8b7"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ben@example.com"}],"externalId":"sp5mcwx2jbvxn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66983f76-92a1-4795-9a44-e288403ab339","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.078Z","lastModified":"2026-12-20T06:34:40.078Z","location":"http://127.0.0.1:38319/scim/v2/Users/66983f76-92a1-4795-9a44-e288403ab339"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:38319/scim/v2/Users/66983f76-92a1-4795-9a44-e288403ab339
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66983f76-92a1-4795-9a44-e288403ab339","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.078Z","lastModified":"2026-12-20T06:34:40.078Z","location":"http://127.0.0.1:38319/scim/v2/Users/66983f76-92a1-4795-9a44-e288403ab339"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2646174-f155-4d7b-9fc3-73d02be4f8b7","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.058Z","lastModified":"2026-12-20T06:34:40.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2646174-f155-4d7b-9fc3-73d02be4f8b7"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66983f76-92a1-4795-9a44-e288403ab339","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.078Z","lastModified":"2026-12-20T06:34:40.078Z","location":"http://127.0.0.1:38319/scim/v2/Users/66983f76-92a1-4795-9a44-e288403ab339"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ben%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ada@example.com"}],"externalId":"sp5mcwx48uhin-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd8645d1-c1b5-4ff6-8f23-e86b893c18ba","externalId":"sp5mcwx48uhin-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.149Z","lastModified":"2026-12-20T06:34:44.149Z","location":"http://127.0.0.1:38319/scim/v2/Users/dd8645d1-c1b5-4ff6-8f23-e86b893c18ba"},"userName":"sp5mcwx48uhin-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ben@example.com"}],"externalId":"sp5mcwx48uhin-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9351efa7-5ced-4817-91a3-ce0c95bd72e4","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.194Z","lastModified":"2026-12-20T06:34:44.194Z","location":"http://127.0.0.1:38319/scim/v2/Users/9351efa7-5ced-4817-91a3-ce0c95bd72e4"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-cy@example.com"}],"externalId":"sp5mcwx48uhin-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb056783-8604-40de-9f10-bfea48aa4db7","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.537Z","lastModified":"2026-12-20T06:34:44.537Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb056783-8604-40de-9f10-bfea48aa4db7"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ge
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx48uhin%22%20and%20userName%20ge%20%22sp5mcwx48uhin-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9351efa7-5ced-4817-91a3-ce0c95bd72e4","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.194Z","lastModified":"2026-12-20T06:34:44.194Z","location":"http://127.0.0.1:38319/scim/v2/Users/9351efa7-5ced-4817-91a3-ce0c95bd72e4"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb056783-8604-40de-9f10-bfea48aa4db7","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.537Z","lastModified":"2026-12-20T06:34:44.537Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb056783-8604-40de-9f10-bfea48aa4db7"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"054f92d4-b83b-4d84-bd45-7db675463441","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.992Z","lastModified":"2026-12-20T06:34:38.992Z","location":"http://127.0.0.1:38319/scim/v2/Groups/054f92d4-b83b-4d84-bd45-7db675463441"},"displayName":"sp5mcwxrcoqw6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"27d9a0f5-8d19-42b5-ba93-c366b53a0767","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:38.999Z","location":"http://127.0.0.1:38319/scim/v2/Groups/27d9a0f5-8d19-42b5-ba93-c366b53a0767"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups/27d9a0f5-8d19-42b5-ba93-c366b53a0767
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"27d9a0f5-8d19-42b5-ba93-c366b53a0767","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:38.999Z","location":"http://127.0.0.1:38319/scim/v2/Groups/27d9a0f5-8d19-42b5-ba93-c366b53a0767"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"054f92d4-b83b-4d84-bd45-7db675463441","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.992Z","lastModified":"2026-12-20T06:34:38.992Z","location":"http://127.0.0.1:38319/scim/v2/Groups/054f92d4-b83b-4d84-bd45-7db675463441"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20co%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"054f92d4-b83b-4d84-bd45-7db675463441","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.992Z","lastModified":"2026-12-20T06:34:38.992Z","location":"http://127.0.0.1:38319/scim/v2/Groups/054f92d4-b83b-4d84-bd45-7db675463441"},"displayName":"sp5mcwxrcoqw6-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"27d9a0f5-8d19-42b5-ba93-c366b53a0767","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:38.999Z","location":"http://127.0.0.1:38319/scim/v2/Groups/27d9a0f5-8d19-42b5-ba93-c366b53a0767"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20ew%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"054f92d4-b83b-4d84-bd45-7db675463441","meta":{"resourceType":"Group","created":"2026-12-20T06:34:38.992Z","lastModified":"2026-12-20T06:34:38.992Z","location":"http://127.0.0.1:38319/scim/v2/Groups/054f92d4-b83b-4d84-bd45-7db675463441"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ada@example.com"}],"externalId":"sp5mcwxaf7z3a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e22c30e-3831-46be-a5b6-c9d780bc3796","externalId":"sp5mcwxaf7z3a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.119Z","lastModified":"2026-12-20T06:34:44.119Z","location":"http://127.0.0.1:38319/scim/v2/Users/6e22c30e-3831-46be-a5b6-c9d780bc3796"},"userName":"sp5mcwxaf7z3a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ben@example.com"}],"externalId":"sp5mcwxaf7z3a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e38db6c-1a79-494e-9d4d-ebafc84e8baf","externalId":"sp5mcwxaf7z3a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.151Z","lastModified":"2026-12-20T06:34:44.151Z","location":"http://127.0.0.1:38319/scim/v2/Users/5e38db6c-1a79-494e-9d4d-ebafc84e8baf"},"userName":"sp5mcwxaf7z3a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-cy@example.com"}],"externalId":"sp5mcwxaf7z3a-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23c38c24-73bc-4470-8158-83956cdb8605","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.292Z","lastModified":"2026-12-20T06:34:44.292Z","location":"http://127.0.0.1:38319/scim/v2/Users/23c38c24-73bc-4470-8158-83956cdb8605"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.gt
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaf7z3a%22%20and%20userName%20gt%20%22sp5mcwxaf7z3a-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23c38c24-73bc-4470-8158-83956cdb8605","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.292Z","lastModified":"2026-12-20T06:34:44.292Z","location":"http://127.0.0.1:38319/scim/v2/Users/23c38c24-73bc-4470-8158-83956cdb8605"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ada@example.com"}],"externalId":"sp5mcwxmrb9cv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45457528-c7f0-4c1d-823b-59785dcca52a","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.135Z","lastModified":"2026-12-20T06:34:44.135Z","location":"http://127.0.0.1:38319/scim/v2/Users/45457528-c7f0-4c1d-823b-59785dcca52a"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ben@example.com"}],"externalId":"sp5mcwxmrb9cv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37889bbc-7a8f-4306-a51c-18dc927f13f8","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.159Z","lastModified":"2026-12-20T06:34:44.159Z","location":"http://127.0.0.1:38319/scim/v2/Users/37889bbc-7a8f-4306-a51c-18dc927f13f8"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-cy@example.com"}],"externalId":"sp5mcwxmrb9cv-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3105f0b1-b27d-4dfb-92e8-9c0ba6c86b70","externalId":"sp5mcwxmrb9cv-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.393Z","lastModified":"2026-12-20T06:34:44.393Z","location":"http://127.0.0.1:38319/scim/v2/Users/3105f0b1-b27d-4dfb-92e8-9c0ba6c86b70"},"userName":"sp5mcwxmrb9cv-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.le
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxmrb9cv%22%20and%20userName%20le%20%22sp5mcwxmrb9cv-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45457528-c7f0-4c1d-823b-59785dcca52a","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.135Z","lastModified":"2026-12-20T06:34:44.135Z","location":"http://127.0.0.1:38319/scim/v2/Users/45457528-c7f0-4c1d-823b-59785dcca52a"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37889bbc-7a8f-4306-a51c-18dc927f13f8","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.159Z","lastModified":"2026-12-20T06:34:44.159Z","location":"http://127.0.0.1:38319/scim/v2/Users/37889bbc-7a8f-4306-a51c-18dc927f13f8"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ada@example.com"}],"externalId":"sp5mcwxi3ikwd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c72d8d44-96da-4ef4-a2d2-562bd4b41b5b","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.130Z","lastModified":"2026-12-20T06:34:44.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/c72d8d44-96da-4ef4-a2d2-562bd4b41b5b"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ben@example.com"}],"externalId":"sp5mcwxi3ikwd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65d3a03c-e48f-4995-ab33-12c56d15ef43","externalId":"sp5mcwxi3ikwd-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.157Z","lastModified":"2026-12-20T06:34:44.157Z","location":"http://127.0.0.1:38319/scim/v2/Users/65d3a03c-e48f-4995-ab33-12c56d15ef43"},"userName":"sp5mcwxi3ikwd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-cy@example.com"}],"externalId":"sp5mcwxi3ikwd-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57189b1d-0633-4d02-8fa3-5d8a4137b0c6","externalId":"sp5mcwxi3ikwd-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.341Z","lastModified":"2026-12-20T06:34:44.341Z","location":"http://127.0.0.1:38319/scim/v2/Users/57189b1d-0633-4d02-8fa3-5d8a4137b0c6"},"userName":"sp5mcwxi3ikwd-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.lt
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxi3ikwd%22%20and%20userName%20lt%20%22sp5mcwxi3ikwd-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c72d8d44-96da-4ef4-a2d2-562bd4b41b5b","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.130Z","lastModified":"2026-12-20T06:34:44.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/c72d8d44-96da-4ef4-a2d2-562bd4b41b5b"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ada@example.com"}],"externalId":"sp5mcwx3hzrpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8225775-2bec-4c32-b504-a12e2aad5088","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.824Z","lastModified":"2026-12-20T06:34:38.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8225775-2bec-4c32-b504-a12e2aad5088"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-cy@example.com"}],"externalId":"sp5mcwx3hzrpc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4a4d712-47f8-4355-9fca-1f310f7b03a3","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.352Z","lastModified":"2026-12-20T06:34:39.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/c4a4d712-47f8-4355-9fca-1f310f7b03a3"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ben@example.com"}],"externalId":"sp5mcwx3hzrpc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70bc80f6-0f2d-4abf-a32a-acd2859bae76","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.438Z","lastModified":"2026-12-20T06:34:39.438Z","location":"http://127.0.0.1:38319/scim/v2/Users/70bc80f6-0f2d-4abf-a32a-acd2859bae76"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20gt%20%222026-12-20T06%3A34%3A39.352Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70bc80f6-0f2d-4abf-a32a-acd2859bae76","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.438Z","lastModified":"2026-12-20T06:34:39.438Z","location":"http://127.0.0.1:38319/scim/v2/Users/70bc80f6-0f2d-4abf-a32a-acd2859bae76"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20lt%20%222026-12-20T06%3A34%3A39.352Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8225775-2bec-4c32-b504-a12e2aad5088","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.824Z","lastModified":"2026-12-20T06:34:38.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8225775-2bec-4c32-b504-a12e2aad5088"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ada@example.com"}],"externalId":"sp5mcwxz0l2ah-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cab02363-aaa1-481b-9553-07194a566459","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.118Z","lastModified":"2026-12-20T06:34:44.118Z","location":"http://127.0.0.1:38319/scim/v2/Users/cab02363-aaa1-481b-9553-07194a566459"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ben@example.com"}],"externalId":"sp5mcwxz0l2ah-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"438244fd-08f3-4e07-b407-d836aba69237","externalId":"sp5mcwxz0l2ah-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.150Z","lastModified":"2026-12-20T06:34:44.150Z","location":"http://127.0.0.1:38319/scim/v2/Users/438244fd-08f3-4e07-b407-d836aba69237"},"userName":"sp5mcwxz0l2ah-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-cy@example.com"}],"externalId":"sp5mcwxz0l2ah-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cd7df82-6257-43f8-8b07-a04ec54d3ea5","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.196Z","lastModified":"2026-12-20T06:34:44.196Z","location":"http://127.0.0.1:38319/scim/v2/Users/7cd7df82-6257-43f8-8b07-a04ec54d3ea5"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxz0l2ah%22%20and%20userName%20ne%20%22sp5mcwxz0l2ah-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cab02363-aaa1-481b-9553-07194a566459","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.118Z","lastModified":"2026-12-20T06:34:44.118Z","location":"http://127.0.0.1:38319/scim/v2/Users/cab02363-aaa1-481b-9553-07194a566459"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cd7df82-6257-43f8-8b07-a04ec54d3ea5","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.196Z","lastModified":"2026-12-20T06:34:44.196Z","location":"http://127.0.0.1:38319/scim/v2/Users/7cd7df82-6257-43f8-8b07-a04ec54d3ea5"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ada@example.com"}],"externalId":"sp5mcwxe8l8b9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c79ca3c-b2df-43e2-a3fe-01e990b301a2","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.140Z","lastModified":"2026-12-20T06:34:44.140Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c79ca3c-b2df-43e2-a3fe-01e990b301a2"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxe8l8b9%22%20and%20userName%20ne%20%22SP5MCWXE8L8B9-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c79ca3c-b2df-43e2-a3fe-01e990b301a2","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.140Z","lastModified":"2026-12-20T06:34:44.140Z","location":"http://127.0.0.1:38319/scim/v2/Users/8c79ca3c-b2df-43e2-a3fe-01e990b301a2"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ada@example.com"}],"externalId":"sp5mcwxj3dtpv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxj3dtpv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f6af59d-be4a-4455-9ee3-3cd7f281dfcc","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.554Z","lastModified":"2026-12-20T06:34:40.554Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f6af59d-be4a-4455-9ee3-3cd7f281dfcc"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:38319/scim/v2/Users/8f6af59d-be4a-4455-9ee3-3cd7f281dfcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f6af59d-be4a-4455-9ee3-3cd7f281dfcc","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.554Z","lastModified":"2026-12-20T06:34:40.554Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f6af59d-be4a-4455-9ee3-3cd7f281dfcc"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ben@example.com"}],"externalId":"sp5mcwxj3dtpv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj3dtpv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d935eb45-9352-4f70-981e-4acd2b421976","externalId":"sp5mcwxj3dtpv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.593Z","lastModified":"2026-12-20T06:34:40.593Z","location":"http://127.0.0.1:38319/scim/v2/Users/d935eb45-9352-4f70-981e-4acd2b421976"},"userName":"sp5mcwxj3dtpv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxj3dtpv","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxj3dtpv%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f6af59d-be4a-4455-9ee3-3cd7f281dfcc","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.554Z","lastModified":"2026-12-20T06:34:40.554Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f6af59d-be4a-4455-9ee3-3cd7f281dfcc"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ben@example.com"}],"externalId":"sp5mcwx0rwjfg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c9fcbf0-f5ed-4fdf-a994-d7af432b0c3d","externalId":"sp5mcwx0rwjfg-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.065Z","lastModified":"2026-12-20T06:34:40.065Z","location":"http://127.0.0.1:38319/scim/v2/Users/6c9fcbf0-f5ed-4fdf-a994-d7af432b0c3d"},"userName":"sp5mcwx0rwjfg-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ada@example.com"}],"externalId":"sp5mcwx0rwjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e0f6fcc-8e44-419c-9296-f046569f7f20","externalId":"sp5mcwx0rwjfg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.107Z","lastModified":"2026-12-20T06:34:40.107Z","location":"http://127.0.0.1:38319/scim/v2/Users/8e0f6fcc-8e44-419c-9296-f046569f7f20"},"userName":"sp5mcwx0rwjfg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.filter.pr-complex
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx0rwjfg%22%20and%20phoneNumbers%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ada@example.com"}],"externalId":"sp5mcwxvoaqok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"","userName":"sp5mcwxvoaqok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4e4694c-74a6-409a-976d-fbbe1f872519","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.634Z","lastModified":"2026-12-20T06:34:41.634Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4e4694c-74a6-409a-976d-fbbe1f872519"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxvoaqok%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4e4694c-74a6-409a-976d-fbbe1f872519","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.634Z","lastModified":"2026-12-20T06:34:41.634Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4e4694c-74a6-409a-976d-fbbe1f872519"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2okhbk","emails":[{"primary":true,"type":"work","value":"sp5mcwx2okhbk-ada@example.com"}],"externalId":"sp5mcwx2okhbk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2okhbk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a67476b-cbff-4e73-9739-a595e6adc34d","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.059Z","lastModified":"2026-12-20T06:34:39.059Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a67476b-cbff-4e73-9739-a595e6adc34d"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22SP5MCWX2OKHBK%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ada@example.com"}],"externalId":"sp5mcwxwi3mv3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b47278b9-8e36-4143-9117-e8167cf906be","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.048Z","lastModified":"2026-12-20T06:34:40.048Z","location":"http://127.0.0.1:38319/scim/v2/Users/b47278b9-8e36-4143-9117-e8167cf906be"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ben@example.com"}],"externalId":"sp5mcwxwi3mv3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e5d3771-91e5-4612-8732-210beb8a6649","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.070Z","lastModified":"2026-12-20T06:34:40.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/0e5d3771-91e5-4612-8732-210beb8a6649"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:38319/scim/v2/Users/0e5d3771-91e5-4612-8732-210beb8a6649
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e5d3771-91e5-4612-8732-210beb8a6649","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.070Z","lastModified":"2026-12-20T06:34:40.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/0e5d3771-91e5-4612-8732-210beb8a6649"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b47278b9-8e36-4143-9117-e8167cf906be","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.048Z","lastModified":"2026-12-20T06:34:40.048Z","location":"http://127.0.0.1:38319/scim/v2/Users/b47278b9-8e36-4143-9117-e8167cf906be"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e5d3771-91e5-4612-8732-210beb8a6649","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.070Z","lastModified":"2026-12-20T06:34:40.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/0e5d3771-91e5-4612-8732-210beb8a6649"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b47278b9-8e36-4143-9117-e8167cf906be","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.048Z","lastModified":"2026-12-20T06:34:40.048Z","location":"http://127.0.0.1:38319/scim/v2/Users/b47278b9-8e36-4143-9117-e8167cf906be"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxduz8zt","emails":[{"primary":true,"type":"work","value":"sp5mcwxduz8zt-ada@example.com"}],"externalId":"sp5mcwxduz8zt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxduz8zt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.time-zones
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.997Z","lastModified":"2026-12-20T06:34:38.997Z","location":"http://127.0.0.1:38319/scim/v2/Users/adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-20T17%3A34%3A38.997%2B12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.997Z","lastModified":"2026-12-20T06:34:38.997Z","location":"http://127.0.0.1:38319/scim/v2/Users/adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20le%20%222026-12-19T19%3A34%3A38.997-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.997Z","lastModified":"2026-12-20T06:34:38.997Z","location":"http://127.0.0.1:38319/scim/v2/Users/adf8f8aa-db5e-4aa0-bcaf-cfd06eed07bf"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-19T19%3A34%3A38.997-12%3A00%22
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
