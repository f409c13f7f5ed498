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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ebea73-5ea9-4eaa-8ed9-5f0f9e976565","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.319Z","lastModified":"2026-12-24T19:52:47.319Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2ebea73-5ea9-4eaa-8ed9-5f0f9e976565"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3-o%27quill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ebea73-5ea9-4eaa-8ed9-5f0f9e976565","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.319Z","lastModified":"2026-12-24T19:52:47.319Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2ebea73-5ea9-4eaa-8ed9-5f0f9e976565"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8de1a14-bb75-4d6e-8136-0905955d74b5","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.264Z","lastModified":"2026-12-24T19:52:47.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/d8de1a14-bb75-4d6e-8136-0905955d74b5"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8-%28a%29%5Bb%5D%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8de1a14-bb75-4d6e-8136-0905955d74b5","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.264Z","lastModified":"2026-12-24T19:52:47.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/d8de1a14-bb75-4d6e-8136-0905955d74b5"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ebb42f-46d4-4364-815e-5c5fd5330c6d","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.024Z","lastModified":"2026-12-24T19:52:51.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2ebb42f-46d4-4364-815e-5c5fd5330c6d"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2ebb42f-46d4-4364-815e-5c5fd5330c6d","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.024Z","lastModified":"2026-12-24T19:52:51.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2ebb42f-46d4-4364-815e-5c5fd5330c6d"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%3Fada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%2A%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f41fd71-23b1-4249-93d6-2916139c07bf","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.244Z","lastModified":"2026-12-24T19:52:39.244Z","location":"http://127.0.0.1:38545/scim/v2/Users/6f41fd71-23b1-4249-93d6-2916139c07bf"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f41fd71-23b1-4249-93d6-2916139c07bf","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.244Z","lastModified":"2026-12-24T19:52:39.244Z","location":"http://127.0.0.1:38545/scim/v2/Users/6f41fd71-23b1-4249-93d6-2916139c07bf"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.%2A%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1cbca9c-7dc0-4a58-9816-bb2005be4b24","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.215Z","lastModified":"2026-12-24T19:52:39.215Z","location":"http://127.0.0.1:38545/scim/v2/Users/f1cbca9c-7dc0-4a58-9816-bb2005be4b24"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1cbca9c-7dc0-4a58-9816-bb2005be4b24","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.215Z","lastModified":"2026-12-24T19:52:39.215Z","location":"http://127.0.0.1:38545/scim/v2/Users/f1cbca9c-7dc0-4a58-9816-bb2005be4b24"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik_ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik%25%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b0a42b7-6bc3-4b91-ac47-6fc39a66a0c5","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.104Z","lastModified":"2026-12-24T19:52:47.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/4b0a42b7-6bc3-4b91-ac47-6fc39a66a0c5"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3-corp%5C%5Cada%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/4b0a42b7-6bc3-4b91-ac47-6fc39a66a0c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b0a42b7-6bc3-4b91-ac47-6fc39a66a0c5","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.104Z","lastModified":"2026-12-24T19:52:47.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/4b0a42b7-6bc3-4b91-ac47-6fc39a66a0c5"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"293a0cb6-3936-42be-9086-438a388ce698","externalId":"sp5mcwxclmcud-the-\"boss\"","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.078Z","lastModified":"2026-12-24T19:52:47.078Z","location":"http://127.0.0.1:38545/scim/v2/Users/293a0cb6-3936-42be-9086-438a388ce698"},"userName":"sp5mcwxclmcud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud-the-%5C%22boss%5C%22%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5457c71-1074-4012-b4c9-ba85d1a045ba","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.357Z","lastModified":"2026-12-24T19:52:47.357Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b5457c71-1074-4012-b4c9-ba85d1a045ba"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%20sales%20and%20r%26d%20%28north%20or%20o%27neill%27s%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5457c71-1074-4012-b4c9-ba85d1a045ba","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.357Z","lastModified":"2026-12-24T19:52:47.357Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b5457c71-1074-4012-b4c9-ba85d1a045ba"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5b12245-22ed-43d4-8308-f1bbd5b42bc2","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.165Z","lastModified":"2026-12-24T19:52:47.165Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5b12245-22ed-43d4-8308-f1bbd5b42bc2"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9-zo%C3%AB-%E6%9D%8E%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5b12245-22ed-43d4-8308-f1bbd5b42bc2","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.165Z","lastModified":"2026-12-24T19:52:47.165Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5b12245-22ed-43d4-8308-f1bbd5b42bc2"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5baf595-da53-4863-9eee-dd78a42acc57","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.236Z","lastModified":"2026-12-24T19:52:47.236Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5baf595-da53-4863-9eee-dd78a42acc57"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49-a%20and%20b%20or%20not%20c%20eq%20d%20pr%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5baf595-da53-4863-9eee-dd78a42acc57","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.236Z","lastModified":"2026-12-24T19:52:47.236Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5baf595-da53-4863-9eee-dd78a42acc57"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b6d42a0-9255-4c2a-aad6-8aca90eb4a96","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.296Z","lastModified":"2026-12-24T19:52:47.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/8b6d42a0-9255-4c2a-aad6-8aca90eb4a96"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc-ada%2Bit%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b6d42a0-9255-4c2a-aad6-8aca90eb4a96","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.296Z","lastModified":"2026-12-24T19:52:47.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/8b6d42a0-9255-4c2a-aad6-8aca90eb4a96"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a3b255f-166c-4c4f-98cf-91cd3ad773c7","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.211Z","lastModified":"2026-12-24T19:52:47.211Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a3b255f-166c-4c4f-98cf-91cd3ad773c7"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z-ada%20b%20%20quill%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a3b255f-166c-4c4f-98cf-91cd3ad773c7","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.211Z","lastModified":"2026-12-24T19:52:47.211Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a3b255f-166c-4c4f-98cf-91cd3ad773c7"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d3e9093-ac7e-4622-8710-2758e40805d8","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.088Z","lastModified":"2026-12-24T19:52:51.088Z","location":"http://127.0.0.1:38545/scim/v2/Users/9d3e9093-ac7e-4622-8710-2758e40805d8"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d3e9093-ac7e-4622-8710-2758e40805d8","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.088Z","lastModified":"2026-12-24T19:52:51.088Z","location":"http://127.0.0.1:38545/scim/v2/Users/9d3e9093-ac7e-4622-8710-2758e40805d8"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw.ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20co%20%22sp5mcwx1on1tw.%2A%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7bde870-8a87-4e90-acac-5b12970fa86a","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.056Z","lastModified":"2026-12-24T19:52:51.056Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7bde870-8a87-4e90-acac-5b12970fa86a"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7bde870-8a87-4e90-acac-5b12970fa86a","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.056Z","lastModified":"2026-12-24T19:52:51.056Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7bde870-8a87-4e90-acac-5b12970fa86a"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd_ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20co%20%22sp5mcwxonz9xd%25%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fbc08d1c-f977-439e-8622-59bf05b6d66f","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.137Z","lastModified":"2026-12-24T19:52:47.137Z","location":"http://127.0.0.1:38545/scim/v2/Users/fbc08d1c-f977-439e-8622-59bf05b6d66f"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2-%5Cu0061da%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/fbc08d1c-f977-439e-8622-59bf05b6d66f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fbc08d1c-f977-439e-8622-59bf05b6d66f","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.137Z","lastModified":"2026-12-24T19:52:47.137Z","location":"http://127.0.0.1:38545/scim/v2/Users/fbc08d1c-f977-439e-8622-59bf05b6d66f"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52a089d2-77ff-4607-b303-b012443700e0","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.188Z","lastModified":"2026-12-24T19:52:47.188Z","location":"http://127.0.0.1:38545/scim/v2/Users/52a089d2-77ff-4607-b303-b012443700e0"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir-a%26b%3Dc%23d%3Fe%2Ff%3Bg%3Ah%2C%2541%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52a089d2-77ff-4607-b303-b012443700e0","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.188Z","lastModified":"2026-12-24T19:52:47.188Z","location":"http://127.0.0.1:38545/scim/v2/Users/52a089d2-77ff-4607-b303-b012443700e0"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
