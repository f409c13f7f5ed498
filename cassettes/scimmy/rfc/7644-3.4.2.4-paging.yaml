---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpccah9","emails":[{"primary":true,"type":"work","value":"sp5mcwxpccah9-ada@example.com"}],"externalId":"sp5mcwxpccah9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpccah9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"681cbb76-3844-47b4-922c-52a52c28cbf5","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.252Z","lastModified":"2026-12-20T06:50:35.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/681cbb76-3844-47b4-922c-52a52c28cbf5"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=0&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"681cbb76-3844-47b4-922c-52a52c28cbf5","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.252Z","lastModified":"2026-12-20T06:50:35.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/681cbb76-3844-47b4-922c-52a52c28cbf5"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=-2&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"681cbb76-3844-47b4-922c-52a52c28cbf5","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.252Z","lastModified":"2026-12-20T06:50:35.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/681cbb76-3844-47b4-922c-52a52c28cbf5"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfjbi1e","emails":[{"primary":true,"type":"work","value":"sp5mcwxfjbi1e-ada@example.com"}],"externalId":"sp5mcwxfjbi1e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfjbi1e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-negative
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"872bb7ac-58dc-47ed-b6e3-5b40e97c9a1c","externalId":"sp5mcwxfjbi1e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.533Z","lastModified":"2026-12-20T06:50:35.533Z","location":"http://127.0.0.1:37045/scim/v2/Users/872bb7ac-58dc-47ed-b6e3-5b40e97c9a1c"},"userName":"sp5mcwxfjbi1e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfjbi1e","active":true,"emails":[{"value":"sp5mcwxfjbi1e-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-negative
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=-1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":23}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdkdgj3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkdgj3-ada@example.com"}],"externalId":"sp5mcwxdkdgj3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkdgj3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-zero
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcb3ac2e-aac9-4abb-88e7-88d2415530aa","externalId":"sp5mcwxdkdgj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.532Z","lastModified":"2026-12-20T06:50:35.532Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcb3ac2e-aac9-4abb-88e7-88d2415530aa"},"userName":"sp5mcwxdkdgj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdkdgj3","active":true,"emails":[{"value":"sp5mcwxdkdgj3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-zero
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":23}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ada@example.com"}],"externalId":"sp5mcwxsvzsx8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37b9ddc0-5c63-43ea-a15d-29351ef0a09a","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.240Z","lastModified":"2026-12-20T06:50:35.240Z","location":"http://127.0.0.1:37045/scim/v2/Users/37b9ddc0-5c63-43ea-a15d-29351ef0a09a"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ben@example.com"}],"externalId":"sp5mcwxsvzsx8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9b9172-3c69-48dc-b813-25f0fe94a36d","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.249Z","lastModified":"2026-12-20T06:50:35.249Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c9b9172-3c69-48dc-b813-25f0fe94a36d"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c9b9172-3c69-48dc-b813-25f0fe94a36d","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.249Z","lastModified":"2026-12-20T06:50:35.249Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c9b9172-3c69-48dc-b813-25f0fe94a36d"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37b9ddc0-5c63-43ea-a15d-29351ef0a09a","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.240Z","lastModified":"2026-12-20T06:50:35.240Z","location":"http://127.0.0.1:37045/scim/v2/Users/37b9ddc0-5c63-43ea-a15d-29351ef0a09a"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxna5vou","emails":[{"primary":true,"type":"work","value":"sp5mcwxna5vou-ada@example.com"}],"externalId":"sp5mcwxna5vou-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxna5vou-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5525f05-f8b6-46a8-a23b-9d1151d212a3","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.536Z","lastModified":"2026-12-20T06:50:35.536Z","location":"http://127.0.0.1:37045/scim/v2/Users/f5525f05-f8b6-46a8-a23b-9d1151d212a3"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&count=1&filter=userName%20eq%20%22sp5mcwxna5vou-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5525f05-f8b6-46a8-a23b-9d1151d212a3","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.536Z","lastModified":"2026-12-20T06:50:35.536Z","location":"http://127.0.0.1:37045/scim/v2/Users/f5525f05-f8b6-46a8-a23b-9d1151d212a3"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-one@example.com"}],"externalId":"sp5mcwxjv6fop-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f022289e-4c8c-4330-8205-735c3434be89","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.245Z","lastModified":"2026-12-20T06:50:35.245Z","location":"http://127.0.0.1:37045/scim/v2/Users/f022289e-4c8c-4330-8205-735c3434be89"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-other@example.com"}],"externalId":"sp5mcwxjv6fop-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6828c5a2-c0a0-4959-b6f1-c4255e41573c","externalId":"sp5mcwxjv6fop-other-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.256Z","lastModified":"2026-12-20T06:50:35.256Z","location":"http://127.0.0.1:37045/scim/v2/Users/6828c5a2-c0a0-4959-b6f1-c4255e41573c"},"userName":"sp5mcwxjv6fop-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-other@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f022289e-4c8c-4330-8205-735c3434be89","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.245Z","lastModified":"2026-12-20T06:50:35.245Z","location":"http://127.0.0.1:37045/scim/v2/Users/f022289e-4c8c-4330-8205-735c3434be89"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8d1878-a8a7-4ee2-85a8-70486888ec3c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.249Z","lastModified":"2026-12-20T06:50:35.249Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ad8d1878-a8a7-4ee2-85a8-70486888ec3c"},"displayName":"sp5mcwxrxacg9-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1019220b-c9ec-40cb-b624-7b36b767e615","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.259Z","lastModified":"2026-12-20T06:50:35.259Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1019220b-c9ec-40cb-b624-7b36b767e615"},"displayName":"sp5mcwxrxacg9-other"}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8d1878-a8a7-4ee2-85a8-70486888ec3c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.249Z","lastModified":"2026-12-20T06:50:35.249Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ad8d1878-a8a7-4ee2-85a8-70486888ec3c"},"displayName":"sp5mcwxrxacg9-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0c5d9fe4-d064-4742-941f-06953dc4d105","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0c5d9fe4-d064-4742-941f-06953dc4d105"},"displayName":"sp5mcwxu6m21a-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f4e13bf-92bd-4caa-aa73-8cd69a023579","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.489Z","lastModified":"2026-12-20T06:50:37.489Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5f4e13bf-92bd-4caa-aa73-8cd69a023579"},"displayName":"sp5mcwxu6m21a-two"}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0c5d9fe4-d064-4742-941f-06953dc4d105","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0c5d9fe4-d064-4742-941f-06953dc4d105"},"displayName":"sp5mcwxu6m21a-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5f4e13bf-92bd-4caa-aa73-8cd69a023579","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.489Z","lastModified":"2026-12-20T06:50:37.489Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5f4e13bf-92bd-4caa-aa73-8cd69a023579"},"displayName":"sp5mcwxu6m21a-two"}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c37e6258-b64b-49bf-9ef4-c39fff729eb5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.286Z","lastModified":"2026-12-20T06:50:36.286Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c37e6258-b64b-49bf-9ef4-c39fff729eb5"},"displayName":"sp5mcwxc88agw-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ccadae2e-6108-4cda-add8-85ee1a5cd694","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.328Z","lastModified":"2026-12-20T06:50:36.328Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ccadae2e-6108-4cda-add8-85ee1a5cd694"},"displayName":"sp5mcwxc88agw-two"}'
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
      - rfc.paging.group-total
    url: http://127.0.0.1:37045/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.280Z","lastModified":"2026-12-20T06:50:36.280Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c26b9f81-0e5f-4b30-a6f3-9591b5b50ed1"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd1","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"18a709f0-c3ad-4a69-9748-8e8a84113fce","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.564Z","lastModified":"2026-12-20T06:50:35.564Z","location":"http://127.0.0.1:37045/scim/v2/Groups/18a709f0-c3ad-4a69-9748-8e8a84113fce"},"displayName":"sp5mcwx88mhlv-crowd1"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd3","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3e704a54-911a-4acf-b3d4-be91fabb3761","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.565Z","lastModified":"2026-12-20T06:50:35.565Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3e704a54-911a-4acf-b3d4-be91fabb3761"},"displayName":"sp5mcwx88mhlv-crowd3"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11c670d4-aa3b-46b0-89d3-f6d99a2d8372","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.606Z","lastModified":"2026-12-20T06:50:35.606Z","location":"http://127.0.0.1:37045/scim/v2/Groups/11c670d4-aa3b-46b0-89d3-f6d99a2d8372"},"displayName":"sp5mcwx88mhlv-crowd2"}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"18a709f0-c3ad-4a69-9748-8e8a84113fce","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.564Z","lastModified":"2026-12-20T06:50:35.564Z","location":"http://127.0.0.1:37045/scim/v2/Groups/18a709f0-c3ad-4a69-9748-8e8a84113fce"},"displayName":"sp5mcwx88mhlv-crowd1"}],"startIndex":1,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3e704a54-911a-4acf-b3d4-be91fabb3761","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.565Z","lastModified":"2026-12-20T06:50:35.565Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3e704a54-911a-4acf-b3d4-be91fabb3761"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":2,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11c670d4-aa3b-46b0-89d3-f6d99a2d8372","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.606Z","lastModified":"2026-12-20T06:50:35.606Z","location":"http://127.0.0.1:37045/scim/v2/Groups/11c670d4-aa3b-46b0-89d3-f6d99a2d8372"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":3,"itemsPerPage":1,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-one@example.com"}],"externalId":"sp5mcwx492gl5-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d7e3725-1477-448c-af0b-43afccd9a31a","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.486Z","lastModified":"2026-12-20T06:50:37.486Z","location":"http://127.0.0.1:37045/scim/v2/Users/3d7e3725-1477-448c-af0b-43afccd9a31a"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-two@example.com"}],"externalId":"sp5mcwx492gl5-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7700def3-05ea-4c58-b4be-9df9f07e1c12","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.490Z","lastModified":"2026-12-20T06:50:37.490Z","location":"http://127.0.0.1:37045/scim/v2/Users/7700def3-05ea-4c58-b4be-9df9f07e1c12"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-two@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=10&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61711894-1222-4588-8aed-d3277b505eb1","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.498Z","lastModified":"2026-12-20T06:50:37.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/61711894-1222-4588-8aed-d3277b505eb1"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy@example.com","type":"work","primary":true}]}],"startIndex":10,"itemsPerPage":2,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ada@example.com"}],"externalId":"sp5mcwxqxesz9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7333a659-99d1-4f64-8d81-521acd85152b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/7333a659-99d1-4f64-8d81-521acd85152b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ben@example.com"}],"externalId":"sp5mcwxqxesz9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"166005b0-39f7-40a2-bf75-8d6e70d0237b","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.490Z","lastModified":"2026-12-20T06:50:37.490Z","location":"http://127.0.0.1:37045/scim/v2/Users/166005b0-39f7-40a2-bf75-8d6e70d0237b"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-cy@example.com"}],"externalId":"sp5mcwxqxesz9-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61711894-1222-4588-8aed-d3277b505eb1","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.498Z","lastModified":"2026-12-20T06:50:37.498Z","location":"http://127.0.0.1:37045/scim/v2/Users/61711894-1222-4588-8aed-d3277b505eb1"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7333a659-99d1-4f64-8d81-521acd85152b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/7333a659-99d1-4f64-8d81-521acd85152b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d628cb95-1d34-438f-829c-e2005592cdec","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/d628cb95-1d34-438f-829c-e2005592cdec"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":3,"totalResults":10}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7333a659-99d1-4f64-8d81-521acd85152b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/7333a659-99d1-4f64-8d81-521acd85152b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d628cb95-1d34-438f-829c-e2005592cdec","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/d628cb95-1d34-438f-829c-e2005592cdec"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":10}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d628cb95-1d34-438f-829c-e2005592cdec","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/d628cb95-1d34-438f-829c-e2005592cdec"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.not-a-number
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=second&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f37fbed2-2295-488a-ab74-246449d0485e","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.322Z","lastModified":"2026-12-20T06:50:37.428Z","location":"http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":11}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxotdfc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxotdfc7-ada@example.com"}],"externalId":"sp5mcwxotdfc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxotdfc7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.past-the-end
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e43ec506-2c49-436b-a8e6-5c535d911359","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.487Z","lastModified":"2026-12-20T06:50:37.487Z","location":"http://127.0.0.1:37045/scim/v2/Users/e43ec506-2c49-436b-a8e6-5c535d911359"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=11&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7333a659-99d1-4f64-8d81-521acd85152b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/7333a659-99d1-4f64-8d81-521acd85152b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}],"startIndex":11,"itemsPerPage":2,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ada@example.com"}],"externalId":"sp5mcwxh1khj8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d628cb95-1d34-438f-829c-e2005592cdec","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/d628cb95-1d34-438f-829c-e2005592cdec"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ben@example.com"}],"externalId":"sp5mcwxh1khj8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"618162b4-2951-4968-9b75-b38c09e2dea2","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.497Z","lastModified":"2026-12-20T06:50:37.497Z","location":"http://127.0.0.1:37045/scim/v2/Users/618162b4-2951-4968-9b75-b38c09e2dea2"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fd6d762-35c7-4b38-aa85-937b66eeceb0","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.484Z","lastModified":"2026-12-20T06:50:37.484Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fd6d762-35c7-4b38-aa85-937b66eeceb0"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":10}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7333a659-99d1-4f64-8d81-521acd85152b","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.485Z","lastModified":"2026-12-20T06:50:37.485Z","location":"http://127.0.0.1:37045/scim/v2/Users/7333a659-99d1-4f64-8d81-521acd85152b"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":10}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfoabbf","emails":[{"primary":true,"type":"work","value":"sp5mcwxfoabbf-ada@example.com"}],"externalId":"sp5mcwxfoabbf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfoabbf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-alone
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7982a651-6e09-4433-973b-de3b003cc30f","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.270Z","lastModified":"2026-12-20T06:50:36.270Z","location":"http://127.0.0.1:37045/scim/v2/Users/7982a651-6e09-4433-973b-de3b003cc30f"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfoabbf","active":true,"emails":[{"value":"sp5mcwxfoabbf-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-alone
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7982a651-6e09-4433-973b-de3b003cc30f","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.270Z","lastModified":"2026-12-20T06:50:36.270Z","location":"http://127.0.0.1:37045/scim/v2/Users/7982a651-6e09-4433-973b-de3b003cc30f"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfoabbf","active":true,"emails":[{"value":"sp5mcwxfoabbf-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxksljjt","emails":[{"primary":true,"type":"work","value":"sp5mcwxksljjt-ada@example.com"}],"externalId":"sp5mcwxksljjt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxksljjt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f589299a-7123-47fd-ad78-5b663ff20500","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.529Z","lastModified":"2026-12-20T06:50:35.529Z","location":"http://127.0.0.1:37045/scim/v2/Users/f589299a-7123-47fd-ad78-5b663ff20500"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxksljjt","active":true,"emails":[{"value":"sp5mcwxksljjt-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=-2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22b137e5-83d8-4dd4-8756-a255c22e6adc","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.267Z","lastModified":"2026-12-20T06:50:35.267Z","location":"http://127.0.0.1:37045/scim/v2/Users/22b137e5-83d8-4dd4-8756-a255c22e6adc"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":24}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8wln3k","emails":[{"primary":true,"type":"work","value":"sp5mcwx8wln3k-ada@example.com"}],"externalId":"sp5mcwx8wln3k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8wln3k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd856672-0863-4949-98fa-49343969e6ea","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.527Z","lastModified":"2026-12-20T06:50:35.527Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd856672-0863-4949-98fa-49343969e6ea"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8wln3k","active":true,"emails":[{"value":"sp5mcwx8wln3k-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22b137e5-83d8-4dd4-8756-a255c22e6adc","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.267Z","lastModified":"2026-12-20T06:50:35.267Z","location":"http://127.0.0.1:37045/scim/v2/Users/22b137e5-83d8-4dd4-8756-a255c22e6adc"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":24}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-one@example.com"}],"externalId":"sp5mcwxirwevl-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8264f8a0-fabb-4903-bc97-07b6f8d9e35c","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.228Z","lastModified":"2026-12-20T06:50:36.228Z","location":"http://127.0.0.1:37045/scim/v2/Users/8264f8a0-fabb-4903-bc97-07b6f8d9e35c"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-one@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-two@example.com"}],"externalId":"sp5mcwxirwevl-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dab6cbff-cc53-43ab-b9e0-c08992b196af","externalId":"sp5mcwxirwevl-two-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.258Z","lastModified":"2026-12-20T06:50:36.258Z","location":"http://127.0.0.1:37045/scim/v2/Users/dab6cbff-cc53-43ab-b9e0-c08992b196af"},"userName":"sp5mcwxirwevl-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-two@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.total
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21de9429-ab96-4bd8-93a6-2b1006e6f0a3","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.173Z","lastModified":"2026-12-20T06:50:36.173Z","location":"http://127.0.0.1:37045/scim/v2/Users/21de9429-ab96-4bd8-93a6-2b1006e6f0a3"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":31}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd3@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bb6abb9-580c-4a1a-8101-381fe502ba86","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.539Z","lastModified":"2026-12-20T06:50:35.539Z","location":"http://127.0.0.1:37045/scim/v2/Users/4bb6abb9-580c-4a1a-8101-381fe502ba86"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd1@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41c6e249-ec3a-414c-9dbb-beb4f257818c","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.579Z","lastModified":"2026-12-20T06:50:35.579Z","location":"http://127.0.0.1:37045/scim/v2/Users/41c6e249-ec3a-414c-9dbb-beb4f257818c"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd2@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de6ae3df-b32c-415a-a491-b3b46f4dcb0e","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.579Z","lastModified":"2026-12-20T06:50:35.579Z","location":"http://127.0.0.1:37045/scim/v2/Users/de6ae3df-b32c-415a-a491-b3b46f4dcb0e"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bb6abb9-580c-4a1a-8101-381fe502ba86","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.539Z","lastModified":"2026-12-20T06:50:35.539Z","location":"http://127.0.0.1:37045/scim/v2/Users/4bb6abb9-580c-4a1a-8101-381fe502ba86"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41c6e249-ec3a-414c-9dbb-beb4f257818c","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.579Z","lastModified":"2026-12-20T06:50:35.579Z","location":"http://127.0.0.1:37045/scim/v2/Users/41c6e249-ec3a-414c-9dbb-beb4f257818c"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de6ae3df-b32c-415a-a491-b3b46f4dcb0e","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.579Z","lastModified":"2026-12-20T06:50:35.579Z","location":"http://127.0.0.1:37045/scim/v2/Users/de6ae3df-b32c-415a-a491-b3b46f4dcb0e"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx96rztc","emails":[{"primary":true,"type":"work","value":"sp5mcwx96rztc-ada@example.com"}],"externalId":"sp5mcwx96rztc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96rztc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.items-per-page
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d46f1d3b-1ce9-4bd9-a4b5-6f3c3995d864","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.230Z","lastModified":"2026-12-20T06:50:36.230Z","location":"http://127.0.0.1:37045/scim/v2/Users/d46f1d3b-1ce9-4bd9-a4b5-6f3c3995d864"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776bd231-4249-4bbb-97af-9bc5e7bb019e","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.149Z","lastModified":"2026-12-20T06:50:36.149Z","location":"http://127.0.0.1:37045/scim/v2/Users/776bd231-4249-4bbb-97af-9bc5e7bb019e"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbc5xwn","active":true,"emails":[{"value":"sp5mcwxbc5xwn-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21de9429-ab96-4bd8-93a6-2b1006e6f0a3","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.173Z","lastModified":"2026-12-20T06:50:36.173Z","location":"http://127.0.0.1:37045/scim/v2/Users/21de9429-ab96-4bd8-93a6-2b1006e6f0a3"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":29}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=50&filter=userName%20eq%20%22sp5mcwx96rztc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d46f1d3b-1ce9-4bd9-a4b5-6f3c3995d864","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.230Z","lastModified":"2026-12-20T06:50:36.230Z","location":"http://127.0.0.1:37045/scim/v2/Users/d46f1d3b-1ce9-4bd9-a4b5-6f3c3995d864"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":50,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ada@example.com"}],"externalId":"sp5mcwxzzq5v1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e4d979-6945-46d7-96c1-fc7e3f7f824a","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.265Z","lastModified":"2026-12-20T06:50:37.265Z","location":"http://127.0.0.1:37045/scim/v2/Users/04e4d979-6945-46d7-96c1-fc7e3f7f824a"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ben@example.com"}],"externalId":"sp5mcwxzzq5v1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6e12265-2c68-4ad1-b5bf-74847242578c","externalId":"sp5mcwxzzq5v1-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.277Z","lastModified":"2026-12-20T06:50:37.277Z","location":"http://127.0.0.1:37045/scim/v2/Users/a6e12265-2c68-4ad1-b5bf-74847242578c"},"userName":"sp5mcwxzzq5v1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.response.page-size
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88ce0107-b234-4595-9621-821da1fc5743","externalId":"sp5mcwxt0qm7d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.244Z","lastModified":"2026-12-20T06:50:37.244Z","location":"http://127.0.0.1:37045/scim/v2/Users/88ce0107-b234-4595-9621-821da1fc5743"},"userName":"sp5mcwxt0qm7d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt0qm7d","active":true,"emails":[{"value":"sp5mcwxt0qm7d-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":17}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
