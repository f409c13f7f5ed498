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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31e52cf2-d037-4d6a-9f01-d2e412d20699","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.236Z","lastModified":"2026-12-20T06:50:35.236Z","location":"http://127.0.0.1:37045/scim/v2/Users/31e52cf2-d037-4d6a-9f01-d2e412d20699"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3-o%27quill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31e52cf2-d037-4d6a-9f01-d2e412d20699","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.236Z","lastModified":"2026-12-20T06:50:35.236Z","location":"http://127.0.0.1:37045/scim/v2/Users/31e52cf2-d037-4d6a-9f01-d2e412d20699"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4150813-4f29-4ce5-9671-0f7729a4f3c0","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.231Z","lastModified":"2026-12-20T06:50:35.231Z","location":"http://127.0.0.1:37045/scim/v2/Users/b4150813-4f29-4ce5-9671-0f7729a4f3c0"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8-%28a%29%5Bb%5D%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4150813-4f29-4ce5-9671-0f7729a4f3c0","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.231Z","lastModified":"2026-12-20T06:50:35.231Z","location":"http://127.0.0.1:37045/scim/v2/Users/b4150813-4f29-4ce5-9671-0f7729a4f3c0"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"517c9ecb-c937-41b7-94ae-d4b9e99bcd72","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.987Z","lastModified":"2026-12-20T06:50:34.987Z","location":"http://127.0.0.1:37045/scim/v2/Users/517c9ecb-c937-41b7-94ae-d4b9e99bcd72"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%3Fada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%2A%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6a6600f-d1b3-4f4f-bcd8-48ecfb258fb7","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.966Z","lastModified":"2026-12-20T06:50:34.966Z","location":"http://127.0.0.1:37045/scim/v2/Users/b6a6600f-d1b3-4f4f-bcd8-48ecfb258fb7"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.ada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.%2A%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"764dbf85-fd1a-442b-9ad9-260f541061c6","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.970Z","lastModified":"2026-12-20T06:50:34.970Z","location":"http://127.0.0.1:37045/scim/v2/Users/764dbf85-fd1a-442b-9ad9-260f541061c6"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik_ada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik%25%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"769a7a6a-25aa-4332-ba80-9f231396a68e","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.204Z","lastModified":"2026-12-20T06:50:35.204Z","location":"http://127.0.0.1:37045/scim/v2/Users/769a7a6a-25aa-4332-ba80-9f231396a68e"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3-corp%5C%5Cada%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661a7e74-3b55-45be-94ad-8baff69ce653","externalId":"sp5mcwxclmcud-the-\"boss\"","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.210Z","lastModified":"2026-12-20T06:50:35.210Z","location":"http://127.0.0.1:37045/scim/v2/Users/661a7e74-3b55-45be-94ad-8baff69ce653"},"userName":"sp5mcwxclmcud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud-the-%5C%22boss%5C%22%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd77d6af-7050-4e1a-acca-16e1c3c49a0a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.240Z","lastModified":"2026-12-20T06:50:35.240Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cd77d6af-7050-4e1a-acca-16e1c3c49a0a"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%20sales%20and%20r%26d%20%28north%20or%20o%27neill%27s%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd77d6af-7050-4e1a-acca-16e1c3c49a0a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.240Z","lastModified":"2026-12-20T06:50:35.240Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cd77d6af-7050-4e1a-acca-16e1c3c49a0a"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a08d195b-49c8-4222-925c-a8a7c17388fd","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.238Z","lastModified":"2026-12-20T06:50:35.238Z","location":"http://127.0.0.1:37045/scim/v2/Users/a08d195b-49c8-4222-925c-a8a7c17388fd"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9-zo%C3%AB-%E6%9D%8E%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a08d195b-49c8-4222-925c-a8a7c17388fd","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.238Z","lastModified":"2026-12-20T06:50:35.238Z","location":"http://127.0.0.1:37045/scim/v2/Users/a08d195b-49c8-4222-925c-a8a7c17388fd"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cedc476a-2a95-446c-b0f9-0e6467ac1d40","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.230Z","lastModified":"2026-12-20T06:50:35.230Z","location":"http://127.0.0.1:37045/scim/v2/Users/cedc476a-2a95-446c-b0f9-0e6467ac1d40"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49-a%20and%20b%20or%20not%20c%20eq%20d%20pr%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cedc476a-2a95-446c-b0f9-0e6467ac1d40","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.230Z","lastModified":"2026-12-20T06:50:35.230Z","location":"http://127.0.0.1:37045/scim/v2/Users/cedc476a-2a95-446c-b0f9-0e6467ac1d40"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0534d9fb-6d59-42ca-96c6-ba96dafde81f","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.235Z","lastModified":"2026-12-20T06:50:35.235Z","location":"http://127.0.0.1:37045/scim/v2/Users/0534d9fb-6d59-42ca-96c6-ba96dafde81f"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc-ada%2Bit%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0534d9fb-6d59-42ca-96c6-ba96dafde81f","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.235Z","lastModified":"2026-12-20T06:50:35.235Z","location":"http://127.0.0.1:37045/scim/v2/Users/0534d9fb-6d59-42ca-96c6-ba96dafde81f"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be42d959-c5a3-4eed-8499-7584dd75676c","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.225Z","lastModified":"2026-12-20T06:50:35.225Z","location":"http://127.0.0.1:37045/scim/v2/Users/be42d959-c5a3-4eed-8499-7584dd75676c"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z-ada%20b%20%20quill%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be42d959-c5a3-4eed-8499-7584dd75676c","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.225Z","lastModified":"2026-12-20T06:50:35.225Z","location":"http://127.0.0.1:37045/scim/v2/Users/be42d959-c5a3-4eed-8499-7584dd75676c"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b331d033-77d8-4b00-8ebd-6dbb0f6a7f5f","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.971Z","lastModified":"2026-12-20T06:50:34.971Z","location":"http://127.0.0.1:37045/scim/v2/Users/b331d033-77d8-4b00-8ebd-6dbb0f6a7f5f"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw.ada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20co%20%22sp5mcwx1on1tw.%2A%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffd1e1f7-eb99-4ac4-bc33-fbdce9d72ac4","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.974Z","lastModified":"2026-12-20T06:50:34.974Z","location":"http://127.0.0.1:37045/scim/v2/Users/ffd1e1f7-eb99-4ac4-bc33-fbdce9d72ac4"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd_ada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20co%20%22sp5mcwxonz9xd%25%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9f79a5e-7566-4382-87ee-3229ad427717","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.205Z","lastModified":"2026-12-20T06:50:35.205Z","location":"http://127.0.0.1:37045/scim/v2/Users/f9f79a5e-7566-4382-87ee-3229ad427717"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2-%5Cu0061da%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e0b312-0026-425d-885f-f35c7b113b34","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.227Z","lastModified":"2026-12-20T06:50:35.227Z","location":"http://127.0.0.1:37045/scim/v2/Users/14e0b312-0026-425d-885f-f35c7b113b34"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir-a%26b%3Dc%23d%3Fe%2Ff%3Bg%3Ah%2C%2541%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e0b312-0026-425d-885f-f35c7b113b34","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.227Z","lastModified":"2026-12-20T06:50:35.227Z","location":"http://127.0.0.1:37045/scim/v2/Users/14e0b312-0026-425d-885f-f35c7b113b34"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
