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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da2d8991-7f5c-490b-bf82-44cef8c6e048","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.509Z","lastModified":"2026-12-24T22:34:50.509Z","location":"http://127.0.0.1:43367/scim/v2/Users/da2d8991-7f5c-490b-bf82-44cef8c6e048"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxn7g2d3-o%27quill%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da2d8991-7f5c-490b-bf82-44cef8c6e048","externalId":"sp5mcwxn7g2d3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.509Z","lastModified":"2026-12-24T22:34:50.509Z","location":"http://127.0.0.1:43367/scim/v2/Users/da2d8991-7f5c-490b-bf82-44cef8c6e048"},"userName":"sp5mcwxn7g2d3-o''quill@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bb21178-4ceb-47d8-a56b-dd92060d0a37","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.400Z","lastModified":"2026-12-24T22:34:50.400Z","location":"http://127.0.0.1:43367/scim/v2/Users/4bb21178-4ceb-47d8-a56b-dd92060d0a37"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx0nseq8-%28a%29%5Bb%5D%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bb21178-4ceb-47d8-a56b-dd92060d0a37","externalId":"sp5mcwx0nseq8-(a)[b])","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.400Z","lastModified":"2026-12-24T22:34:50.400Z","location":"http://127.0.0.1:43367/scim/v2/Users/4bb21178-4ceb-47d8-a56b-dd92060d0a37"},"userName":"sp5mcwx0nseq8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03f3c15e-7046-4449-88c2-af762c65bb93","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.448Z","lastModified":"2026-12-24T22:34:57.448Z","location":"http://127.0.0.1:43367/scim/v2/Users/03f3c15e-7046-4449-88c2-af762c65bb93"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03f3c15e-7046-4449-88c2-af762c65bb93","externalId":"sp5mcwxiy231p-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.448Z","lastModified":"2026-12-24T22:34:57.448Z","location":"http://127.0.0.1:43367/scim/v2/Users/03f3c15e-7046-4449-88c2-af762c65bb93"},"userName":"sp5mcwxiy231p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%3Fada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxiy231p%2A%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db973b25-7ff0-436e-a1f5-10f99a35fea8","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.292Z","lastModified":"2026-12-24T22:34:23.292Z","location":"http://127.0.0.1:43367/scim/v2/Users/db973b25-7ff0-436e-a1f5-10f99a35fea8"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db973b25-7ff0-436e-a1f5-10f99a35fea8","externalId":"sp5mcwxlxj6cs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.292Z","lastModified":"2026-12-24T22:34:23.292Z","location":"http://127.0.0.1:43367/scim/v2/Users/db973b25-7ff0-436e-a1f5-10f99a35fea8"},"userName":"sp5mcwxlxj6cs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxlxj6cs.%2A%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7216d6b5-3e1f-41dd-86a0-114720640c1a","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.204Z","lastModified":"2026-12-24T22:34:23.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/7216d6b5-3e1f-41dd-86a0-114720640c1a"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7216d6b5-3e1f-41dd-86a0-114720640c1a","externalId":"sp5mcwx0sl5ik-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.204Z","lastModified":"2026-12-24T22:34:23.204Z","location":"http://127.0.0.1:43367/scim/v2/Users/7216d6b5-3e1f-41dd-86a0-114720640c1a"},"userName":"sp5mcwx0sl5ik-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik_ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx0sl5ik%25%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25f53d34-41d0-450a-9dc5-d2221f6cb110","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.960Z","lastModified":"2026-12-24T22:34:49.960Z","location":"http://127.0.0.1:43367/scim/v2/Users/25f53d34-41d0-450a-9dc5-d2221f6cb110"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxjtgtz3-corp%5C%5Cada%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/25f53d34-41d0-450a-9dc5-d2221f6cb110
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25f53d34-41d0-450a-9dc5-d2221f6cb110","externalId":"sp5mcwxjtgtz3-corp\\ada","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.960Z","lastModified":"2026-12-24T22:34:49.960Z","location":"http://127.0.0.1:43367/scim/v2/Users/25f53d34-41d0-450a-9dc5-d2221f6cb110"},"userName":"sp5mcwxjtgtz3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24162674-9c51-477d-8436-aee696e1767c","externalId":"sp5mcwxclmcud-the-\"boss\"","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.901Z","lastModified":"2026-12-24T22:34:49.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/24162674-9c51-477d-8436-aee696e1767c"},"userName":"sp5mcwxclmcud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxclmcud-the-%5C%22boss%5C%22%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"381cae9a-7c8f-45ef-a4e2-4757ec5dd8e6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.570Z","lastModified":"2026-12-24T22:34:50.570Z","location":"http://127.0.0.1:43367/scim/v2/Groups/381cae9a-7c8f-45ef-a4e2-4757ec5dd8e6"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx4nxm1t%20sales%20and%20r%26d%20%28north%20or%20o%27neill%27s%29%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"381cae9a-7c8f-45ef-a4e2-4757ec5dd8e6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.570Z","lastModified":"2026-12-24T22:34:50.570Z","location":"http://127.0.0.1:43367/scim/v2/Groups/381cae9a-7c8f-45ef-a4e2-4757ec5dd8e6"},"displayName":"sp5mcwx4nxm1t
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709580ee-2183-4925-891e-0c3dfcfe1f82","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.098Z","lastModified":"2026-12-24T22:34:50.098Z","location":"http://127.0.0.1:43367/scim/v2/Users/709580ee-2183-4925-891e-0c3dfcfe1f82"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxf42ze9-zo%C3%AB-%E6%9D%8E%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709580ee-2183-4925-891e-0c3dfcfe1f82","externalId":"sp5mcwxf42ze9-zoë-李","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.098Z","lastModified":"2026-12-24T22:34:50.098Z","location":"http://127.0.0.1:43367/scim/v2/Users/709580ee-2183-4925-891e-0c3dfcfe1f82"},"userName":"sp5mcwxf42ze9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6116ac8-3abd-4297-8d85-1792897ea056","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.297Z","lastModified":"2026-12-24T22:34:50.297Z","location":"http://127.0.0.1:43367/scim/v2/Users/a6116ac8-3abd-4297-8d85-1792897ea056"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqzgi49-a%20and%20b%20or%20not%20c%20eq%20d%20pr%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6116ac8-3abd-4297-8d85-1792897ea056","externalId":"sp5mcwxqzgi49-a
      and b or not c eq d pr","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.297Z","lastModified":"2026-12-24T22:34:50.297Z","location":"http://127.0.0.1:43367/scim/v2/Users/a6116ac8-3abd-4297-8d85-1792897ea056"},"userName":"sp5mcwxqzgi49-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"743184cb-1e85-4069-94b7-d5156f4a5e48","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.466Z","lastModified":"2026-12-24T22:34:50.466Z","location":"http://127.0.0.1:43367/scim/v2/Users/743184cb-1e85-4069-94b7-d5156f4a5e48"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx2exmpc-ada%2Bit%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"743184cb-1e85-4069-94b7-d5156f4a5e48","externalId":"sp5mcwx2exmpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.466Z","lastModified":"2026-12-24T22:34:50.466Z","location":"http://127.0.0.1:43367/scim/v2/Users/743184cb-1e85-4069-94b7-d5156f4a5e48"},"userName":"sp5mcwx2exmpc-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd08d383-6e2e-4437-8a4c-7af57839af01","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.251Z","lastModified":"2026-12-24T22:34:50.251Z","location":"http://127.0.0.1:43367/scim/v2/Users/cd08d383-6e2e-4437-8a4c-7af57839af01"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxaslw0z-ada%20b%20%20quill%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd08d383-6e2e-4437-8a4c-7af57839af01","externalId":"sp5mcwxaslw0z-ada
      b  quill","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.251Z","lastModified":"2026-12-24T22:34:50.251Z","location":"http://127.0.0.1:43367/scim/v2/Users/cd08d383-6e2e-4437-8a4c-7af57839af01"},"userName":"sp5mcwxaslw0z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3674d70b-f703-4022-9217-f3da93ae6f2f","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.609Z","lastModified":"2026-12-24T22:34:57.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/3674d70b-f703-4022-9217-f3da93ae6f2f"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3674d70b-f703-4022-9217-f3da93ae6f2f","externalId":"sp5mcwx1on1tw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.609Z","lastModified":"2026-12-24T22:34:57.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/3674d70b-f703-4022-9217-f3da93ae6f2f"},"userName":"sp5mcwx1on1tw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx1on1tw.ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20co%20%22sp5mcwx1on1tw.%2A%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67abd32c-095b-4e6e-86fc-a123aa8d1d47","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.520Z","lastModified":"2026-12-24T22:34:57.520Z","location":"http://127.0.0.1:43367/scim/v2/Users/67abd32c-095b-4e6e-86fc-a123aa8d1d47"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67abd32c-095b-4e6e-86fc-a123aa8d1d47","externalId":"sp5mcwxonz9xd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.520Z","lastModified":"2026-12-24T22:34:57.520Z","location":"http://127.0.0.1:43367/scim/v2/Users/67abd32c-095b-4e6e-86fc-a123aa8d1d47"},"userName":"sp5mcwxonz9xd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxonz9xd_ada%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20co%20%22sp5mcwxonz9xd%25%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69c94e48-404e-4886-b11d-efa976d94d00","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.013Z","lastModified":"2026-12-24T22:34:50.013Z","location":"http://127.0.0.1:43367/scim/v2/Users/69c94e48-404e-4886-b11d-efa976d94d00"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx6lutz2-%5Cu0061da%22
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
    url: http://127.0.0.1:43367/scim/v2/Users/69c94e48-404e-4886-b11d-efa976d94d00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69c94e48-404e-4886-b11d-efa976d94d00","externalId":"sp5mcwx6lutz2-ada","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.013Z","lastModified":"2026-12-24T22:34:50.013Z","location":"http://127.0.0.1:43367/scim/v2/Users/69c94e48-404e-4886-b11d-efa976d94d00"},"userName":"sp5mcwx6lutz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14374b0c-3d5b-43a7-a10d-35310bf595f2","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.167Z","lastModified":"2026-12-24T22:34:50.167Z","location":"http://127.0.0.1:43367/scim/v2/Users/14374b0c-3d5b-43a7-a10d-35310bf595f2"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwx439fir-a%26b%3Dc%23d%3Fe%2Ff%3Bg%3Ah%2C%2541%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14374b0c-3d5b-43a7-a10d-35310bf595f2","externalId":"sp5mcwx439fir-a&b=c#d?e/f;g:h,%41","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.167Z","lastModified":"2026-12-24T22:34:50.167Z","location":"http://127.0.0.1:43367/scim/v2/Users/14374b0c-3d5b-43a7-a10d-35310bf595f2"},"userName":"sp5mcwx439fir-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx439fir","active":true,"emails":[{"value":"sp5mcwx439fir-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
