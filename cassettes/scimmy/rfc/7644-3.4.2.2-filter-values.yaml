---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn7g2d3","emails":[{"primary":true,"type":"work","value":"sp5mcwxn7g2d3-ada@example.com"}],"externalId":"sp5mcwxn7g2d3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn7g2d3-o''quill@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.apostrophe
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fea7528d-c2ea-42ab-ae32-0963836c6294","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.789Z","lastModified":"2026-12-20T06:34:40.789Z","location":"http://127.0.0.1:38319/scim/v2/Users/fea7528d-c2ea-42ab-ae32-0963836c6294"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn7g2d3","active":true,"emails":[{"value":"sp5mcwxn7g2d3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.apostrophe
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3%40example.com%22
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
      - rfc.filter.apostrophe
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3-o%27quill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fea7528d-c2ea-42ab-ae32-0963836c6294","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.789Z","lastModified":"2026-12-20T06:34:40.789Z","location":"http://127.0.0.1:38319/scim/v2/Users/fea7528d-c2ea-42ab-ae32-0963836c6294"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn7g2d3","active":true,"emails":[{"value":"sp5mcwxn7g2d3-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0nseq8","emails":[{"primary":true,"type":"work","value":"sp5mcwx0nseq8-ada@example.com"}],"externalId":"sp5mcwx0nseq8-(a)[b])","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0nseq8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.brackets
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40e3736a-a655-4bcb-8f61-5ee439dba519","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.778Z","lastModified":"2026-12-20T06:34:40.778Z","location":"http://127.0.0.1:38319/scim/v2/Users/40e3736a-a655-4bcb-8f61-5ee439dba519"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0nseq8","active":true,"emails":[{"value":"sp5mcwx0nseq8-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.brackets
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8%22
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
      - rfc.filter.brackets
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8-%28a%29%5Bb%5D%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40e3736a-a655-4bcb-8f61-5ee439dba519","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.778Z","lastModified":"2026-12-20T06:34:40.778Z","location":"http://127.0.0.1:38319/scim/v2/Users/40e3736a-a655-4bcb-8f61-5ee439dba519"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0nseq8","active":true,"emails":[{"value":"sp5mcwx0nseq8-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiy231p","emails":[{"primary":true,"type":"work","value":"sp5mcwxiy231p-ada@example.com"}],"externalId":"sp5mcwxiy231p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiy231p-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-ldap-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"740d8387-6310-4a99-91b5-ca10a2f4a0e2","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.166Z","lastModified":"2026-12-20T06:34:40.166Z","location":"http://127.0.0.1:38319/scim/v2/Users/740d8387-6310-4a99-91b5-ca10a2f4a0e2"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiy231p","active":true,"emails":[{"value":"sp5mcwxiy231p-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.eq-ldap-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%3Fada%40example.com%22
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
      - rfc.filter.eq-ldap-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxj6cs","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxj6cs-ada@example.com"}],"externalId":"sp5mcwxlxj6cs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxj6cs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-regex
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"743227b5-2c09-488a-b89c-6df792f0db8a","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.168Z","lastModified":"2026-12-20T06:34:40.168Z","location":"http://127.0.0.1:38319/scim/v2/Users/743227b5-2c09-488a-b89c-6df792f0db8a"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxj6cs","active":true,"emails":[{"value":"sp5mcwxlxj6cs-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.eq-regex
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.ada%40example.com%22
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
      - rfc.filter.eq-regex
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0sl5ik","emails":[{"primary":true,"type":"work","value":"sp5mcwx0sl5ik-ada@example.com"}],"externalId":"sp5mcwx0sl5ik-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0sl5ik-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.eq-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88721b84-6107-4c71-a2ea-c34cc2a0d12d","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.156Z","lastModified":"2026-12-20T06:34:40.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/88721b84-6107-4c71-a2ea-c34cc2a0d12d"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0sl5ik","active":true,"emails":[{"value":"sp5mcwx0sl5ik-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.eq-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik_ada%40example.com%22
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
      - rfc.filter.eq-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik%25%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjtgtz3","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtgtz3-ada@example.com"}],"externalId":"sp5mcwxjtgtz3-corp\\ada","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtgtz3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.escaped-backslash
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b98f683-b747-4641-9a5c-bdbec46de0c0","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.570Z","lastModified":"2026-12-20T06:34:40.570Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b98f683-b747-4641-9a5c-bdbec46de0c0"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjtgtz3","active":true,"emails":[{"value":"sp5mcwxjtgtz3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.escaped-backslash
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3%22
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
      - rfc.filter.escaped-backslash
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3-corp%5C%5Cada%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxclmcud","emails":[{"primary":true,"type":"work","value":"sp5mcwxclmcud-ada@example.com"}],"externalId":"sp5mcwxclmcud-the-\"boss\"","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxclmcud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.escaped-quote
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75ddbe51-e2ef-48cb-8953-6b5121c51354","externalId":"sp5mcwxclmcud-the-\"boss\"","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.568Z","lastModified":"2026-12-20T06:34:40.568Z","location":"http://127.0.0.1:38319/scim/v2/Users/75ddbe51-e2ef-48cb-8953-6b5121c51354"},"userName":"sp5mcwxclmcud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxclmcud","active":true,"emails":[{"value":"sp5mcwxclmcud-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.escaped-quote
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud%22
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
      - rfc.filter.escaped-quote
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud-the-%5C%22boss%5C%22%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''boss\\\"\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4nxm1t sales and r&d (north or o''neill''s)","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-name-phrase
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4fb0549f-dba4-4ee2-a636-3d796ebb2c2b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.792Z","lastModified":"2026-12-20T06:34:40.792Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4fb0549f-dba4-4ee2-a636-3d796ebb2c2b"},"displayName":"sp5mcwx4nxm1t
      sales and r&d (north or o''neill''s)"}'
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
      - rfc.filter.group-name-phrase
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%22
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
      - rfc.filter.group-name-phrase
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%20sales%20and%20r%26d%20%28north%20or%20o%27neill%27s%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4fb0549f-dba4-4ee2-a636-3d796ebb2c2b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.792Z","lastModified":"2026-12-20T06:34:40.792Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4fb0549f-dba4-4ee2-a636-3d796ebb2c2b"},"displayName":"sp5mcwx4nxm1t
      sales and r&d (north or o''neill''s)"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf42ze9","emails":[{"primary":true,"type":"work","value":"sp5mcwxf42ze9-ada@example.com"}],"externalId":"sp5mcwxf42ze9-zoë-李","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf42ze9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.non-ascii
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b24d19-d548-44a9-9816-9383327e07d6","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.621Z","lastModified":"2026-12-20T06:34:40.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4b24d19-d548-44a9-9816-9383327e07d6"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf42ze9","active":true,"emails":[{"value":"sp5mcwxf42ze9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.non-ascii
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9%22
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
      - rfc.filter.non-ascii
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9-zo%C3%AB-%E6%9D%8E%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b24d19-d548-44a9-9816-9383327e07d6","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.621Z","lastModified":"2026-12-20T06:34:40.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4b24d19-d548-44a9-9816-9383327e07d6"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf42ze9","active":true,"emails":[{"value":"sp5mcwxf42ze9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqzgi49","emails":[{"primary":true,"type":"work","value":"sp5mcwxqzgi49-ada@example.com"}],"externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqzgi49-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.operator-words
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba7caae4-2d47-4410-a879-ad214da61356","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.770Z","lastModified":"2026-12-20T06:34:40.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/ba7caae4-2d47-4410-a879-ad214da61356"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqzgi49","active":true,"emails":[{"value":"sp5mcwxqzgi49-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.operator-words
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49%22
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
      - rfc.filter.operator-words
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49-a%20and%20b%20or%20not%20c%20eq%20d%20pr%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba7caae4-2d47-4410-a879-ad214da61356","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.770Z","lastModified":"2026-12-20T06:34:40.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/ba7caae4-2d47-4410-a879-ad214da61356"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqzgi49","active":true,"emails":[{"value":"sp5mcwxqzgi49-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2exmpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx2exmpc-ada@example.com"}],"externalId":"sp5mcwx2exmpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2exmpc-ada+it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.plus-sign
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07c7526c-a422-4bc1-a4ef-6de5bb748ae6","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.787Z","lastModified":"2026-12-20T06:34:40.787Z","location":"http://127.0.0.1:38319/scim/v2/Users/07c7526c-a422-4bc1-a4ef-6de5bb748ae6"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2exmpc","active":true,"emails":[{"value":"sp5mcwx2exmpc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.plus-sign
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc%40example.com%22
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
      - rfc.filter.plus-sign
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc-ada%2Bit%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07c7526c-a422-4bc1-a4ef-6de5bb748ae6","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.787Z","lastModified":"2026-12-20T06:34:40.787Z","location":"http://127.0.0.1:38319/scim/v2/Users/07c7526c-a422-4bc1-a4ef-6de5bb748ae6"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2exmpc","active":true,"emails":[{"value":"sp5mcwx2exmpc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaslw0z","emails":[{"primary":true,"type":"work","value":"sp5mcwxaslw0z-ada@example.com"}],"externalId":"sp5mcwxaslw0z-ada
      b  quill","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaslw0z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.spaces
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c58170cc-b7aa-4b09-bb2d-6a958054f6be","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.769Z","lastModified":"2026-12-20T06:34:40.769Z","location":"http://127.0.0.1:38319/scim/v2/Users/c58170cc-b7aa-4b09-bb2d-6a958054f6be"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaslw0z","active":true,"emails":[{"value":"sp5mcwxaslw0z-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.spaces
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z%22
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
      - rfc.filter.spaces
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z-ada%20b%20%20quill%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c58170cc-b7aa-4b09-bb2d-6a958054f6be","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.769Z","lastModified":"2026-12-20T06:34:40.769Z","location":"http://127.0.0.1:38319/scim/v2/Users/c58170cc-b7aa-4b09-bb2d-6a958054f6be"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaslw0z","active":true,"emails":[{"value":"sp5mcwxaslw0z-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1on1tw","emails":[{"primary":true,"type":"work","value":"sp5mcwx1on1tw-ada@example.com"}],"externalId":"sp5mcwx1on1tw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1on1tw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substring-regex
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"812f156f-1366-4edd-83c5-3ec34c5069b7","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.181Z","lastModified":"2026-12-20T06:34:40.181Z","location":"http://127.0.0.1:38319/scim/v2/Users/812f156f-1366-4edd-83c5-3ec34c5069b7"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1on1tw","active":true,"emails":[{"value":"sp5mcwx1on1tw-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substring-regex
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw.ada%40example.com%22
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
      - rfc.filter.substring-regex
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20co%20%22sp5mcwx1on1tw.%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxonz9xd","emails":[{"primary":true,"type":"work","value":"sp5mcwxonz9xd-ada@example.com"}],"externalId":"sp5mcwxonz9xd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxonz9xd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substring-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e16ac1e0-2eb9-4ec3-b2d6-c965a454868a","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.176Z","lastModified":"2026-12-20T06:34:40.176Z","location":"http://127.0.0.1:38319/scim/v2/Users/e16ac1e0-2eb9-4ec3-b2d6-c965a454868a"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxonz9xd","active":true,"emails":[{"value":"sp5mcwxonz9xd-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substring-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd_ada%40example.com%22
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
      - rfc.filter.substring-sql-wildcards
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20co%20%22sp5mcwxonz9xd%25%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lutz2","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lutz2-ada@example.com"}],"externalId":"sp5mcwx6lutz2-ada","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lutz2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.unicode-escape
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"645486a1-d0ca-4862-9732-0e68cd9d6861","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.760Z","lastModified":"2026-12-20T06:34:40.760Z","location":"http://127.0.0.1:38319/scim/v2/Users/645486a1-d0ca-4862-9732-0e68cd9d6861"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lutz2","active":true,"emails":[{"value":"sp5mcwx6lutz2-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.unicode-escape
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2%22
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
      - rfc.filter.unicode-escape
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2-%5Cu0061da%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx439fir","emails":[{"primary":true,"type":"work","value":"sp5mcwx439fir-ada@example.com"}],"externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx439fir-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.url-characters
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"630f2e1f-9266-43bd-867b-c221a75443a0","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.621Z","lastModified":"2026-12-20T06:34:40.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/630f2e1f-9266-43bd-867b-c221a75443a0"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.url-characters
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir%22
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
      - rfc.filter.url-characters
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir-a%26b%3Dc%23d%3Fe%2Ff%3Bg%3Ah%2C%2541%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"630f2e1f-9266-43bd-867b-c221a75443a0","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.621Z","lastModified":"2026-12-20T06:34:40.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/630f2e1f-9266-43bd-867b-c221a75443a0"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
