---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn7g2d3","emails":[{"primary":true,"type":"work","value":"sp5mcwxn7g2d3-ada.mail@example.com"}],"externalId":"sp5mcwxn7g2d3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn7g2d3-o''quill@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cb73a80-d0ca-48a9-a4cc-039213aaa673","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.021Z","lastModified":"2026-12-24T20:43:34.021Z","location":"http://127.0.0.1:37625/scim/v2/Users/5cb73a80-d0ca-48a9-a4cc-039213aaa673"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn7g2d3","active":true,"emails":[{"value":"sp5mcwxn7g2d3-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3-o%27quill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cb73a80-d0ca-48a9-a4cc-039213aaa673","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.021Z","lastModified":"2026-12-24T20:43:34.021Z","location":"http://127.0.0.1:37625/scim/v2/Users/5cb73a80-d0ca-48a9-a4cc-039213aaa673"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn7g2d3","active":true,"emails":[{"value":"sp5mcwxn7g2d3-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0nseq8","emails":[{"primary":true,"type":"work","value":"sp5mcwx0nseq8-ada.mail@example.com"}],"externalId":"sp5mcwx0nseq8-(a)[b])","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0nseq8-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c2ab4f5-486e-4fba-a607-abbc3ecbb7fa","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.995Z","lastModified":"2026-12-24T20:43:33.995Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c2ab4f5-486e-4fba-a607-abbc3ecbb7fa"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0nseq8","active":true,"emails":[{"value":"sp5mcwx0nseq8-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8-%28a%29%5Bb%5D%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c2ab4f5-486e-4fba-a607-abbc3ecbb7fa","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.995Z","lastModified":"2026-12-24T20:43:33.995Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c2ab4f5-486e-4fba-a607-abbc3ecbb7fa"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0nseq8","active":true,"emails":[{"value":"sp5mcwx0nseq8-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiy231p","emails":[{"primary":true,"type":"work","value":"sp5mcwxiy231p-ada.mail@example.com"}],"externalId":"sp5mcwxiy231p-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiy231p-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15b4ed4b-7401-4ca4-98c7-8e38de0195a1","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.458Z","lastModified":"2026-12-24T20:43:35.458Z","location":"http://127.0.0.1:37625/scim/v2/Users/15b4ed4b-7401-4ca4-98c7-8e38de0195a1"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiy231p","active":true,"emails":[{"value":"sp5mcwxiy231p-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15b4ed4b-7401-4ca4-98c7-8e38de0195a1","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.458Z","lastModified":"2026-12-24T20:43:35.458Z","location":"http://127.0.0.1:37625/scim/v2/Users/15b4ed4b-7401-4ca4-98c7-8e38de0195a1"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiy231p","active":true,"emails":[{"value":"sp5mcwxiy231p-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%3Fada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxj6cs","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxj6cs-ada.mail@example.com"}],"externalId":"sp5mcwxlxj6cs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxj6cs-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01cca6b6-c67a-43d2-9d1e-03d323df6f91","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.818Z","lastModified":"2026-12-24T20:43:30.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/01cca6b6-c67a-43d2-9d1e-03d323df6f91"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxj6cs","active":true,"emails":[{"value":"sp5mcwxlxj6cs-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01cca6b6-c67a-43d2-9d1e-03d323df6f91","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.818Z","lastModified":"2026-12-24T20:43:30.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/01cca6b6-c67a-43d2-9d1e-03d323df6f91"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxj6cs","active":true,"emails":[{"value":"sp5mcwxlxj6cs-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0sl5ik","emails":[{"primary":true,"type":"work","value":"sp5mcwx0sl5ik-ada.mail@example.com"}],"externalId":"sp5mcwx0sl5ik-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0sl5ik-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30ae9226-8ba1-4463-a0e1-840f2c1b769c","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.805Z","lastModified":"2026-12-24T20:43:30.805Z","location":"http://127.0.0.1:37625/scim/v2/Users/30ae9226-8ba1-4463-a0e1-840f2c1b769c"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0sl5ik","active":true,"emails":[{"value":"sp5mcwx0sl5ik-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30ae9226-8ba1-4463-a0e1-840f2c1b769c","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.805Z","lastModified":"2026-12-24T20:43:30.805Z","location":"http://127.0.0.1:37625/scim/v2/Users/30ae9226-8ba1-4463-a0e1-840f2c1b769c"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0sl5ik","active":true,"emails":[{"value":"sp5mcwx0sl5ik-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik_ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik%25%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjtgtz3","emails":[{"primary":true,"type":"work","value":"sp5mcwxjtgtz3-ada.mail@example.com"}],"externalId":"sp5mcwxjtgtz3-corp\\ada","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjtgtz3-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3cfd72b8-7e95-463d-be73-40d9f448ef44","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.946Z","lastModified":"2026-12-24T20:43:33.946Z","location":"http://127.0.0.1:37625/scim/v2/Users/3cfd72b8-7e95-463d-be73-40d9f448ef44"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjtgtz3","active":true,"emails":[{"value":"sp5mcwxjtgtz3-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3-corp%5C%5Cada%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/3cfd72b8-7e95-463d-be73-40d9f448ef44
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3cfd72b8-7e95-463d-be73-40d9f448ef44","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.946Z","lastModified":"2026-12-24T20:43:33.946Z","location":"http://127.0.0.1:37625/scim/v2/Users/3cfd72b8-7e95-463d-be73-40d9f448ef44"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjtgtz3","active":true,"emails":[{"value":"sp5mcwxjtgtz3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxclmcud","emails":[{"primary":true,"type":"work","value":"sp5mcwxclmcud-ada.mail@example.com"}],"externalId":"sp5mcwxclmcud-the-\"boss\"","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxclmcud-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce68b4c3-bbbe-4b70-8914-e457cbd898ff","externalId":"sp5mcwxclmcud-the-\"boss\"","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.936Z","lastModified":"2026-12-24T20:43:33.936Z","location":"http://127.0.0.1:37625/scim/v2/Users/ce68b4c3-bbbe-4b70-8914-e457cbd898ff"},"userName":"sp5mcwxclmcud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxclmcud","active":true,"emails":[{"value":"sp5mcwxclmcud-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud-the-%5C%22boss%5C%22%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a987f0ea-3f3b-48ea-b9e8-138707d54ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.028Z","lastModified":"2026-12-24T20:43:34.028Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a987f0ea-3f3b-48ea-b9e8-138707d54ebd"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%20sales%20and%20r%26d%20%28north%20or%20o%27neill%27s%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a987f0ea-3f3b-48ea-b9e8-138707d54ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.028Z","lastModified":"2026-12-24T20:43:34.028Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a987f0ea-3f3b-48ea-b9e8-138707d54ebd"},"displayName":"sp5mcwx4nxm1t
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf42ze9","emails":[{"primary":true,"type":"work","value":"sp5mcwxf42ze9-ada.mail@example.com"}],"externalId":"sp5mcwxf42ze9-zoë-李","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf42ze9-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1d56a5f-46d1-4867-a988-abfb067490b8","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.966Z","lastModified":"2026-12-24T20:43:33.966Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1d56a5f-46d1-4867-a988-abfb067490b8"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf42ze9","active":true,"emails":[{"value":"sp5mcwxf42ze9-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9-zo%C3%AB-%E6%9D%8E%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1d56a5f-46d1-4867-a988-abfb067490b8","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.966Z","lastModified":"2026-12-24T20:43:33.966Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1d56a5f-46d1-4867-a988-abfb067490b8"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf42ze9","active":true,"emails":[{"value":"sp5mcwxf42ze9-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqzgi49","emails":[{"primary":true,"type":"work","value":"sp5mcwxqzgi49-ada.mail@example.com"}],"externalId":"sp5mcwxqzgi49-a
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77072934-bca6-49ef-83de-d8dab6a60a15","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.988Z","lastModified":"2026-12-24T20:43:33.988Z","location":"http://127.0.0.1:37625/scim/v2/Users/77072934-bca6-49ef-83de-d8dab6a60a15"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqzgi49","active":true,"emails":[{"value":"sp5mcwxqzgi49-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49-a%20and%20b%20or%20not%20c%20eq%20d%20pr%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77072934-bca6-49ef-83de-d8dab6a60a15","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.988Z","lastModified":"2026-12-24T20:43:33.988Z","location":"http://127.0.0.1:37625/scim/v2/Users/77072934-bca6-49ef-83de-d8dab6a60a15"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqzgi49","active":true,"emails":[{"value":"sp5mcwxqzgi49-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2exmpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx2exmpc-ada.mail@example.com"}],"externalId":"sp5mcwx2exmpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2exmpc-ada+it@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee189293-545d-4dd9-af3e-5e1d75f81a06","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.006Z","lastModified":"2026-12-24T20:43:34.006Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee189293-545d-4dd9-af3e-5e1d75f81a06"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2exmpc","active":true,"emails":[{"value":"sp5mcwx2exmpc-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc-ada%2Bit%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee189293-545d-4dd9-af3e-5e1d75f81a06","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.006Z","lastModified":"2026-12-24T20:43:34.006Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee189293-545d-4dd9-af3e-5e1d75f81a06"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2exmpc","active":true,"emails":[{"value":"sp5mcwx2exmpc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaslw0z","emails":[{"primary":true,"type":"work","value":"sp5mcwxaslw0z-ada.mail@example.com"}],"externalId":"sp5mcwxaslw0z-ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0092a1bb-360c-4f50-a5d3-d08d9201d6b7","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.981Z","lastModified":"2026-12-24T20:43:33.981Z","location":"http://127.0.0.1:37625/scim/v2/Users/0092a1bb-360c-4f50-a5d3-d08d9201d6b7"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaslw0z","active":true,"emails":[{"value":"sp5mcwxaslw0z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z-ada%20b%20%20quill%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0092a1bb-360c-4f50-a5d3-d08d9201d6b7","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.981Z","lastModified":"2026-12-24T20:43:33.981Z","location":"http://127.0.0.1:37625/scim/v2/Users/0092a1bb-360c-4f50-a5d3-d08d9201d6b7"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaslw0z","active":true,"emails":[{"value":"sp5mcwxaslw0z-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1on1tw","emails":[{"primary":true,"type":"work","value":"sp5mcwx1on1tw-ada.mail@example.com"}],"externalId":"sp5mcwx1on1tw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1on1tw-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2551a72c-62bd-498e-8cde-7529c3c0e2ed","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.468Z","lastModified":"2026-12-24T20:43:35.468Z","location":"http://127.0.0.1:37625/scim/v2/Users/2551a72c-62bd-498e-8cde-7529c3c0e2ed"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1on1tw","active":true,"emails":[{"value":"sp5mcwx1on1tw-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2551a72c-62bd-498e-8cde-7529c3c0e2ed","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.468Z","lastModified":"2026-12-24T20:43:35.468Z","location":"http://127.0.0.1:37625/scim/v2/Users/2551a72c-62bd-498e-8cde-7529c3c0e2ed"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1on1tw","active":true,"emails":[{"value":"sp5mcwx1on1tw-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw.ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20co%20%22sp5mcwx1on1tw.%2A%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxonz9xd","emails":[{"primary":true,"type":"work","value":"sp5mcwxonz9xd-ada.mail@example.com"}],"externalId":"sp5mcwxonz9xd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxonz9xd-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2fbf9be7-1aac-4aa5-82d8-49f530d1aecc","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.464Z","lastModified":"2026-12-24T20:43:35.464Z","location":"http://127.0.0.1:37625/scim/v2/Users/2fbf9be7-1aac-4aa5-82d8-49f530d1aecc"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxonz9xd","active":true,"emails":[{"value":"sp5mcwxonz9xd-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2fbf9be7-1aac-4aa5-82d8-49f530d1aecc","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.464Z","lastModified":"2026-12-24T20:43:35.464Z","location":"http://127.0.0.1:37625/scim/v2/Users/2fbf9be7-1aac-4aa5-82d8-49f530d1aecc"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxonz9xd","active":true,"emails":[{"value":"sp5mcwxonz9xd-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd_ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20co%20%22sp5mcwxonz9xd%25%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lutz2","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lutz2-ada.mail@example.com"}],"externalId":"sp5mcwx6lutz2-ada","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lutz2-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7038437-93e5-4a4c-b649-83aac256c640","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.954Z","lastModified":"2026-12-24T20:43:33.954Z","location":"http://127.0.0.1:37625/scim/v2/Users/d7038437-93e5-4a4c-b649-83aac256c640"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lutz2","active":true,"emails":[{"value":"sp5mcwx6lutz2-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2-%5Cu0061da%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/d7038437-93e5-4a4c-b649-83aac256c640
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7038437-93e5-4a4c-b649-83aac256c640","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.954Z","lastModified":"2026-12-24T20:43:33.954Z","location":"http://127.0.0.1:37625/scim/v2/Users/d7038437-93e5-4a4c-b649-83aac256c640"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lutz2","active":true,"emails":[{"value":"sp5mcwx6lutz2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx439fir","emails":[{"primary":true,"type":"work","value":"sp5mcwx439fir-ada.mail@example.com"}],"externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx439fir-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a387f8bd-dd1b-4b2a-869c-6779fa1ae284","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.974Z","lastModified":"2026-12-24T20:43:33.974Z","location":"http://127.0.0.1:37625/scim/v2/Users/a387f8bd-dd1b-4b2a-869c-6779fa1ae284"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir-a%26b%3Dc%23d%3Fe%2Ff%3Bg%3Ah%2C%2541%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a387f8bd-dd1b-4b2a-869c-6779fa1ae284","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.974Z","lastModified":"2026-12-24T20:43:33.974Z","location":"http://127.0.0.1:37625/scim/v2/Users/a387f8bd-dd1b-4b2a-869c-6779fa1ae284"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
