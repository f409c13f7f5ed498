---
version: 1
interactions:
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.dangling-and
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3ylouf%22%20and&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.group-malformed
    url: http://127.0.0.1:43367/scim/v2/Groups?count=1&filter=displayName%20zz%20%22sp5mcwx2fqhqv%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwx2fqhqv\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-malformed
    url: http://127.0.0.1:43367/scim/v2/Groups?count=1&filter=displayName%20eq
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.malformed-type
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=%28userName%20eq%20%22sp5mcwx2xmemv%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Missing
      closing '')'' token in filter ''(userName eq \"sp5mcwx2xmemv\"''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.missing-operator
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20%22sp5mcwxjdbzft%22&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.missing-value
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.no-expression
    url: http://127.0.0.1:43367/scim/v2/Users?filter=sp5mcwx4mv346&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"500","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Internal Server Error
    code: 500
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.no-expression
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.no-expression
    url: http://127.0.0.1:43367/scim/v2/Users?filter=sp5mcwx4mv346&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"500","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Internal Server Error
    code: 500
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.open-bracket
    url: http://127.0.0.1:43367/scim/v2/Users?filter=emails%5Bvalue%20eq%20%22sp5mcwxxqfido%22&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Missing
      closing '']'' token in filter ''[value eq \"sp5mcwxxqfido\"''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.open-parenthesis
    url: http://127.0.0.1:43367/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxf1lr0e%22&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Missing
      closing '')'' token in filter ''(userName eq \"sp5mcwxf1lr0e\"''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.open-string
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxftiam0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''\"sp5mcwxftiam0'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdflw6c","emails":[{"primary":true,"type":"work","value":"sp5mcwxdflw6c-ada.mail@example.com"}],"externalId":"sp5mcwxdflw6c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdflw6c-ada@example.com","x509Certificates":[{"value":"MAMCAQE="}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.order-binary
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ad93c4e-b238-4be7-a07b-2b00cfbf714e","externalId":"sp5mcwxdflw6c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.676Z","lastModified":"2026-12-24T22:34:56.676Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ad93c4e-b238-4be7-a07b-2b00cfbf714e"},"userName":"sp5mcwxdflw6c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdflw6c","active":true,"emails":[{"value":"sp5mcwxdflw6c-ada.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MAMCAQE="}]}'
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
      - rfc.filter.order-binary
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdflw6c-ada%40example.com%22%20and%20x509Certificates.value%20gt%20%22AAAA%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ad93c4e-b238-4be7-a07b-2b00cfbf714e","externalId":"sp5mcwxdflw6c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.676Z","lastModified":"2026-12-24T22:34:56.676Z","location":"http://127.0.0.1:43367/scim/v2/Users/6ad93c4e-b238-4be7-a07b-2b00cfbf714e"},"userName":"sp5mcwxdflw6c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdflw6c","active":true,"emails":[{"value":"sp5mcwxdflw6c-ada.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MAMCAQE="}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzoglbn","emails":[{"primary":true,"type":"work","value":"sp5mcwxzoglbn-ada.mail@example.com"}],"externalId":"sp5mcwxzoglbn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzoglbn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.order-boolean
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4427c29b-9f80-4261-a3be-40ea17df7ba6","externalId":"sp5mcwxzoglbn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.176Z","lastModified":"2026-12-24T22:34:57.176Z","location":"http://127.0.0.1:43367/scim/v2/Users/4427c29b-9f80-4261-a3be-40ea17df7ba6"},"userName":"sp5mcwxzoglbn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzoglbn","active":true,"emails":[{"value":"sp5mcwxzoglbn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.order-boolean
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=active%20gt%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.refusal-explained
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=userName%20zz%20%22sp5mcwxhkxj2m%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwxhkxj2m\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.refusal-type
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=userName%20zz%20%22sp5mcwx63b27g%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwx63b27g\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.refusal-type
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=active%20gt%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.trailing-text
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxzfcpy7%22%20%22sp5mcwxzfcpy7%22&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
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
      - rfc.filter.unknown-operator
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&filter=userName%20zz%20%22sp5mcwx6kr2b8%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwx6kr2b8\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
