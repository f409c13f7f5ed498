---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxysz0jf","emails":[{"primary":true,"type":"work","value":"sp5mcwxysz0jf-it.mail@example.com"}],"externalId":"sp5mcwxysz0jf-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwxysz0jf-tru0"},"userName":"sp5mcwxysz0jf-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-cost-center.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e63d49be-5a51-4f33-bed6-3be7045dfa76","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.684Z","lastModified":"2026-12-24T22:34:58.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/e63d49be-5a51-4f33-bed6-3be7045dfa76"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxysz0jf","active":true,"emails":[{"value":"sp5mcwxysz0jf-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwxysz0jf-tru0"}}'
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
      - rfc.attribute.user.enterprise-cost-center.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22sp5mcwxysz0jf-tru0%22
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
      - rfc.attribute.user.enterprise-cost-center.filter
    url: http://127.0.0.1:43367/scim/v2/Users/e63d49be-5a51-4f33-bed6-3be7045dfa76
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e63d49be-5a51-4f33-bed6-3be7045dfa76","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.684Z","lastModified":"2026-12-24T22:34:58.684Z","location":"http://127.0.0.1:43367/scim/v2/Users/e63d49be-5a51-4f33-bed6-3be7045dfa76"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxysz0jf","active":true,"emails":[{"value":"sp5mcwxysz0jf-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwxysz0jf-tru0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx274dxm","emails":[{"primary":true,"type":"work","value":"sp5mcwx274dxm-it.mail@example.com"}],"externalId":"sp5mcwx274dxm-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx274dxm-tru0"},"userName":"sp5mcwx274dxm-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-cost-center.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7614b1e-0ebd-45ed-b485-086f39e42c99","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.629Z","lastModified":"2026-12-24T22:35:06.629Z","location":"http://127.0.0.1:43367/scim/v2/Users/b7614b1e-0ebd-45ed-b485-086f39e42c99"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx274dxm","active":true,"emails":[{"value":"sp5mcwx274dxm-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx274dxm-tru0"}}'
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
      - rfc.attribute.user.enterprise-cost-center.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22SP5MCWX274DXM-TRU0%22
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
      - rfc.attribute.user.enterprise-cost-center.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users/b7614b1e-0ebd-45ed-b485-086f39e42c99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b7614b1e-0ebd-45ed-b485-086f39e42c99","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.629Z","lastModified":"2026-12-24T22:35:06.629Z","location":"http://127.0.0.1:43367/scim/v2/Users/b7614b1e-0ebd-45ed-b485-086f39e42c99"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx274dxm","active":true,"emails":[{"value":"sp5mcwx274dxm-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx274dxm-tru0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx26y20q","emails":[{"primary":true,"type":"work","value":"sp5mcwx26y20q-it.mail@example.com"}],"externalId":"sp5mcwx26y20q-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"},"userName":"sp5mcwx26y20q-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.400Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"}}'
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
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.400Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:costCenter","value":"sp5mcwx26y20q-tru1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.484Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru1"}}'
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
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.484Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:costCenter"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.544Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.enterprise-cost-center.patch
    url: http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd10eda7-3df9-4ac7-b861-a77b2305817b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.400Z","lastModified":"2026-12-24T22:34:22.544Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd10eda7-3df9-4ac7-b861-a77b2305817b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxkgqhum","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgqhum-it.mail@example.com"}],"externalId":"sp5mcwxkgqhum-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxkgqhum-xlj0"},"userName":"sp5mcwxkgqhum-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-division.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"62c75d9a-b687-4fbd-96e7-442d091865dc","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.822Z","lastModified":"2026-12-24T22:34:58.822Z","location":"http://127.0.0.1:43367/scim/v2/Users/62c75d9a-b687-4fbd-96e7-442d091865dc"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxkgqhum","active":true,"emails":[{"value":"sp5mcwxkgqhum-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxkgqhum-xlj0"}}'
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
      - rfc.attribute.user.enterprise-division.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adivision%20eq%20%22sp5mcwxkgqhum-xlj0%22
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
      - rfc.attribute.user.enterprise-division.filter
    url: http://127.0.0.1:43367/scim/v2/Users/62c75d9a-b687-4fbd-96e7-442d091865dc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"62c75d9a-b687-4fbd-96e7-442d091865dc","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.822Z","lastModified":"2026-12-24T22:34:58.822Z","location":"http://127.0.0.1:43367/scim/v2/Users/62c75d9a-b687-4fbd-96e7-442d091865dc"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxkgqhum","active":true,"emails":[{"value":"sp5mcwxkgqhum-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxkgqhum-xlj0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxvfs6d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxvfs6d8-it.mail@example.com"}],"externalId":"sp5mcwxvfs6d8-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"},"userName":"sp5mcwxvfs6d8-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.807Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"}}'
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
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.807Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:division","value":"sp5mcwxvfs6d8-xlj1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.862Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj1"}}'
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
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.862Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:division"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.970Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.enterprise-division.patch
    url: http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.807Z","lastModified":"2026-12-24T22:34:22.970Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a6a0e4a-cd7e-415e-a8a8-48a3239c7c7b"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3g2kem","emails":[{"primary":true,"type":"work","value":"sp5mcwx3g2kem-it.mail@example.com"}],"externalId":"sp5mcwx3g2kem-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwx3g2kem-tgb0"},"userName":"sp5mcwx3g2kem-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-organization.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a2cb58e9-1aef-40e9-903c-5d158c5c3125","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.776Z","lastModified":"2026-12-24T22:34:58.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2cb58e9-1aef-40e9-903c-5d158c5c3125"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3g2kem","active":true,"emails":[{"value":"sp5mcwx3g2kem-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwx3g2kem-tgb0"}}'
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
      - rfc.attribute.user.enterprise-organization.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Aorganization%20eq%20%22sp5mcwx3g2kem-tgb0%22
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
      - rfc.attribute.user.enterprise-organization.filter
    url: http://127.0.0.1:43367/scim/v2/Users/a2cb58e9-1aef-40e9-903c-5d158c5c3125
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a2cb58e9-1aef-40e9-903c-5d158c5c3125","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.776Z","lastModified":"2026-12-24T22:34:58.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2cb58e9-1aef-40e9-903c-5d158c5c3125"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3g2kem","active":true,"emails":[{"value":"sp5mcwx3g2kem-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwx3g2kem-tgb0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxhlu4ng","emails":[{"primary":true,"type":"work","value":"sp5mcwxhlu4ng-it.mail@example.com"}],"externalId":"sp5mcwxhlu4ng-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"},"userName":"sp5mcwxhlu4ng-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.612Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"}}'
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
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.612Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:organization","value":"sp5mcwxhlu4ng-tgb1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb1"}}'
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
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:organization"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.740Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.enterprise-organization.patch
    url: http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"254dac72-caed-4d8a-ba0d-628c471bebd0","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.612Z","lastModified":"2026-12-24T22:34:22.740Z","location":"http://127.0.0.1:43367/scim/v2/Users/254dac72-caed-4d8a-ba0d-628c471bebd0"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxdfkhex","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfkhex-it.mail@example.com"}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}],"externalId":"sp5mcwxdfkhex-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfkhex-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.entitlements.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52fc4e65-7ef6-4644-ade4-0e176d7b0a1a","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.592Z","lastModified":"2026-12-24T22:34:58.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/52fc4e65-7ef6-4644-ade4-0e176d7b0a1a"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxdfkhex","active":true,"emails":[{"value":"sp5mcwxdfkhex-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}]}'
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
      - rfc.attribute.user.entitlements.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52fc4e65-7ef6-4644-ade4-0e176d7b0a1a","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.592Z","lastModified":"2026-12-24T22:34:58.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/52fc4e65-7ef6-4644-ade4-0e176d7b0a1a"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxdfkhex","active":true,"emails":[{"value":"sp5mcwxdfkhex-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.entitlements.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx3d3v9i","emails":[{"primary":true,"type":"work","value":"sp5mcwx3d3v9i-it.mail@example.com"}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}],"externalId":"sp5mcwx3d3v9i-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3d3v9i-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}]}'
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
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"entitlements","value":[{"value":"sp5mcwx3d3v9i-wxt1"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt1"}]}'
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
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"entitlements"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.entitlements.patch
    url: http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"98683396-cb4a-4701-910d-9bde3c0fc0f1","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.728Z","lastModified":"2026-12-24T22:34:21.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/98683396-cb4a-4701-910d-9bde3c0fc0f1"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxpt7yde","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt7yde-it.mail@example.com"}],"externalId":"sp5mcwxpt7yde-it-ext","ims":[{"type":"aim","value":"sp5mcwxpt7yde-mpr0"}],"name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt7yde-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.ims.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03cf4d67-a3fc-494a-8340-bec9182aba7a","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.492Z","lastModified":"2026-12-24T22:34:58.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/03cf4d67-a3fc-494a-8340-bec9182aba7a"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpt7yde","active":true,"emails":[{"value":"sp5mcwxpt7yde-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxpt7yde-mpr0","type":"aim"}]}'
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
      - rfc.attribute.user.ims.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03cf4d67-a3fc-494a-8340-bec9182aba7a","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.492Z","lastModified":"2026-12-24T22:34:58.492Z","location":"http://127.0.0.1:43367/scim/v2/Users/03cf4d67-a3fc-494a-8340-bec9182aba7a"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpt7yde","active":true,"emails":[{"value":"sp5mcwxpt7yde-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxpt7yde-mpr0","type":"aim"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.ims.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxib1rod","emails":[{"primary":true,"type":"work","value":"sp5mcwxib1rod-it.mail@example.com"}],"externalId":"sp5mcwxib1rod-it-ext","ims":[{"type":"aim","value":"sp5mcwxib1rod-mpr0"}],"name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxib1rod-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.368Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr0","type":"aim"}]}'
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
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.368Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr0","type":"aim"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"ims","value":[{"type":"gtalk","value":"sp5mcwxib1rod-mpr1"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.437Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]}'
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
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.437Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"ims"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.501Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.ims.patch
    url: http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68e5822b-3bbc-4245-911a-1ef812ef26ef","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.368Z","lastModified":"2026-12-24T22:34:21.501Z","location":"http://127.0.0.1:43367/scim/v2/Users/68e5822b-3bbc-4245-911a-1ef812ef26ef"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3ho1bm","emails":[{"primary":true,"type":"work","value":"sp5mcwx3ho1bm-it.mail@example.com"}],"externalId":"sp5mcwx3ho1bm-it-ext","locale":"fr-FR","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3ho1bm-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.812Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"fr-FR","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.812Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"fr-FR","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"locale","value":"de-DE"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"locale"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.locale.patch
    url: http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"071ede08-8a00-4416-b08c-bcaf52c6c11c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.812Z","lastModified":"2026-12-24T22:34:20.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/071ede08-8a00-4416-b08c-bcaf52c6c11c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxt035vd","emails":[{"primary":true,"type":"work","value":"sp5mcwxt035vd-it.mail@example.com"}],"externalId":"sp5mcwxt035vd-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwxt035vd-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt035vd-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.nick-name.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff9bb0b2-82c6-44c7-a4a2-8a9832a7b80d","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.348Z","lastModified":"2026-12-24T22:34:58.348Z","location":"http://127.0.0.1:43367/scim/v2/Users/ff9bb0b2-82c6-44c7-a4a2-8a9832a7b80d"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxt035vd","nickName":"sp5mcwxt035vd-erl0","active":true,"emails":[{"value":"sp5mcwxt035vd-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.nick-name.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff9bb0b2-82c6-44c7-a4a2-8a9832a7b80d","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.348Z","lastModified":"2026-12-24T22:34:58.348Z","location":"http://127.0.0.1:43367/scim/v2/Users/ff9bb0b2-82c6-44c7-a4a2-8a9832a7b80d"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxt035vd","nickName":"sp5mcwxt035vd-erl0","active":true,"emails":[{"value":"sp5mcwxt035vd-it.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.nick-name.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxw6anh8","emails":[{"primary":true,"type":"work","value":"sp5mcwxw6anh8-it.mail@example.com"}],"externalId":"sp5mcwxw6anh8-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwxw6anh8-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw6anh8-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.nick-name.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee747484-4883-4f20-b32e-0fcdb6bf023c","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.520Z","lastModified":"2026-12-24T22:35:06.520Z","location":"http://127.0.0.1:43367/scim/v2/Users/ee747484-4883-4f20-b32e-0fcdb6bf023c"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxw6anh8","nickName":"sp5mcwxw6anh8-erl0","active":true,"emails":[{"value":"sp5mcwxw6anh8-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.nick-name.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users?filter=nickName%20eq%20%22SP5MCWXW6ANH8-ERL0%22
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
      - rfc.attribute.user.nick-name.ignores-case
    url: http://127.0.0.1:43367/scim/v2/Users/ee747484-4883-4f20-b32e-0fcdb6bf023c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee747484-4883-4f20-b32e-0fcdb6bf023c","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.520Z","lastModified":"2026-12-24T22:35:06.520Z","location":"http://127.0.0.1:43367/scim/v2/Users/ee747484-4883-4f20-b32e-0fcdb6bf023c"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxw6anh8","nickName":"sp5mcwxw6anh8-erl0","active":true,"emails":[{"value":"sp5mcwxw6anh8-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx57b9qv","emails":[{"primary":true,"type":"work","value":"sp5mcwx57b9qv-it.mail@example.com"}],"externalId":"sp5mcwx57b9qv-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwx57b9qv-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx57b9qv-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.817Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl0","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.817Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl0","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"nickName","value":"sp5mcwx57b9qv-erl1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl1","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.860Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl1","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"nickName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.nick-name.patch
    url: http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32fbd2f9-eb44-411d-9a97-4549754e39da","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:19.817Z","lastModified":"2026-12-24T22:34:19.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/32fbd2f9-eb44-411d-9a97-4549754e39da"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","active":true,"emails":[{"value":"sp5mcwx57b9qv-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3ohe5k","emails":[{"primary":true,"type":"work","value":"sp5mcwx3ohe5k-it.mail@example.com"}],"externalId":"sp5mcwx3ohe5k-it-ext","name":{"familyName":"Quill","givenName":"It"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3ohe5k-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.108Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.108Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"phoneNumbers","value":[{"type":"home","value":"tel:+1-201-555-0143"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.152Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0143","type":"home"}]}'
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
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.152Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0143","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"phoneNumbers"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.213Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.phone-numbers.patch
    url: http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5854886-0e40-4298-a7e7-ef9d6725f053","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.108Z","lastModified":"2026-12-24T22:34:21.213Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5854886-0e40-4298-a7e7-ef9d6725f053"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxq69zrt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq69zrt-it.mail@example.com"}],"externalId":"sp5mcwxq69zrt-it-ext","name":{"familyName":"Quill","givenName":"It"},"photos":[{"type":"photo","value":"https://example.com/sp5mcwxq69zrt/0.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq69zrt-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.photos.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5095bbc5-dbe3-454f-94ae-0fcaf1767983","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.548Z","lastModified":"2026-12-24T22:34:58.548Z","location":"http://127.0.0.1:43367/scim/v2/Users/5095bbc5-dbe3-454f-94ae-0fcaf1767983"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq69zrt","active":true,"emails":[{"value":"sp5mcwxq69zrt-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxq69zrt/0.png","type":"photo"}]}'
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
      - rfc.attribute.user.photos.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F0.png%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5095bbc5-dbe3-454f-94ae-0fcaf1767983","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.548Z","lastModified":"2026-12-24T22:34:58.548Z","location":"http://127.0.0.1:43367/scim/v2/Users/5095bbc5-dbe3-454f-94ae-0fcaf1767983"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq69zrt","active":true,"emails":[{"value":"sp5mcwxq69zrt-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxq69zrt/0.png","type":"photo"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.photos.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F1.png%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxxcgall","emails":[{"primary":true,"type":"work","value":"sp5mcwxxcgall-it.mail@example.com"}],"externalId":"sp5mcwxxcgall-it-ext","name":{"familyName":"Quill","givenName":"It"},"photos":[{"type":"photo","value":"https://example.com/sp5mcwxxcgall/0.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxcgall-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/0.png","type":"photo"}]}'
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
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.569Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/0.png","type":"photo"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"photos","value":[{"type":"thumbnail","value":"https://example.com/sp5mcwxxcgall/1.png"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.612Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]}'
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
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.612Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"photos"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.photos.patch
    url: http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe9e72c-560e-493f-9b78-b7fb1babe361","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.569Z","lastModified":"2026-12-24T22:34:21.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/cfe9e72c-560e-493f-9b78-b7fb1babe361"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxtjvmvq","emails":[{"primary":true,"type":"work","value":"sp5mcwxtjvmvq-it.mail@example.com"}],"externalId":"sp5mcwxtjvmvq-it-ext","name":{"familyName":"Quill","givenName":"It"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtjvmvq-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.660Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.660Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"preferredLanguage","value":"de-DE"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.700Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"de-DE","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.700Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"de-DE","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"preferredLanguage"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.738Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.preferred-language.patch
    url: http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cbe380a-2081-4f20-a211-bd8e606d5e51","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.660Z","lastModified":"2026-12-24T22:34:20.738Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cbe380a-2081-4f20-a211-bd8e606d5e51"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxv4saz5","emails":[{"primary":true,"type":"work","value":"sp5mcwxv4saz5-it.mail@example.com"}],"externalId":"sp5mcwxv4saz5-it-ext","name":{"familyName":"Quill","givenName":"It"},"profileUrl":"https://example.com/sp5mcwxv4saz5/0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv4saz5-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.profile-url.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09f1893d-8e8e-4b7c-a400-5e598221e87a","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.401Z","lastModified":"2026-12-24T22:34:58.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/09f1893d-8e8e-4b7c-a400-5e598221e87a"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxv4saz5","profileUrl":"https://example.com/sp5mcwxv4saz5/0","active":true,"emails":[{"value":"sp5mcwxv4saz5-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.profile-url.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09f1893d-8e8e-4b7c-a400-5e598221e87a","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.401Z","lastModified":"2026-12-24T22:34:58.401Z","location":"http://127.0.0.1:43367/scim/v2/Users/09f1893d-8e8e-4b7c-a400-5e598221e87a"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxv4saz5","profileUrl":"https://example.com/sp5mcwxv4saz5/0","active":true,"emails":[{"value":"sp5mcwxv4saz5-it.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.profile-url.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxh66seu","emails":[{"primary":true,"type":"work","value":"sp5mcwxh66seu-it.mail@example.com"}],"externalId":"sp5mcwxh66seu-it-ext","name":{"familyName":"Quill","givenName":"It"},"profileUrl":"https://example.com/sp5mcwxh66seu/0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh66seu-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.017Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/0","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.017Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/0","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"profileUrl","value":"https://example.com/sp5mcwxh66seu/1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.090Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/1","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.090Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/1","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"profileUrl"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.210Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.profile-url.patch
    url: http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da4144-6f06-4111-9809-6dfe9db915ba","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.017Z","lastModified":"2026-12-24T22:34:20.210Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da4144-6f06-4111-9809-6dfe9db915ba"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","active":true,"emails":[{"value":"sp5mcwxh66seu-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxyuuyty","emails":[{"primary":true,"type":"work","value":"sp5mcwxyuuyty-it.mail@example.com"}],"externalId":"sp5mcwxyuuyty-it-ext","name":{"familyName":"Quill","givenName":"It"},"roles":[{"value":"sp5mcwxyuuyty-yzh0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyuuyty-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.roles.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c646cbe7-8ea0-43e4-bf61-06519ada71c8","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.636Z","lastModified":"2026-12-24T22:34:58.636Z","location":"http://127.0.0.1:43367/scim/v2/Users/c646cbe7-8ea0-43e4-bf61-06519ada71c8"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxyuuyty","active":true,"emails":[{"value":"sp5mcwxyuuyty-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxyuuyty-yzh0"}]}'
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
      - rfc.attribute.user.roles.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c646cbe7-8ea0-43e4-bf61-06519ada71c8","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.636Z","lastModified":"2026-12-24T22:34:58.636Z","location":"http://127.0.0.1:43367/scim/v2/Users/c646cbe7-8ea0-43e4-bf61-06519ada71c8"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxyuuyty","active":true,"emails":[{"value":"sp5mcwxyuuyty-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxyuuyty-yzh0"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.roles.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxpnn93q","emails":[{"primary":true,"type":"work","value":"sp5mcwxpnn93q-it.mail@example.com"}],"externalId":"sp5mcwxpnn93q-it-ext","name":{"familyName":"Quill","givenName":"It"},"roles":[{"value":"sp5mcwxpnn93q-yzh0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpnn93q-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:21.924Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh0"}]}'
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
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:21.924Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"roles","value":[{"value":"sp5mcwxpnn93q-yzh1"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:21.973Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh1"}]}'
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
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:21.973Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"roles"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:22.022Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.roles.patch
    url: http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04e63ba2-ce23-4929-bd8d-36eb0a565672","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:21.924Z","lastModified":"2026-12-24T22:34:22.022Z","location":"http://127.0.0.1:43367/scim/v2/Users/04e63ba2-ce23-4929-bd8d-36eb0a565672"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxq15be9","emails":[{"primary":true,"type":"work","value":"sp5mcwxq15be9-it.mail@example.com"}],"externalId":"sp5mcwxq15be9-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwxq15be9-it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:20.965Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:20.965Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"timezone","value":"America/Chicago"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:20.998Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"America/Chicago","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:20.998Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"America/Chicago","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"timezone"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:21.055Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.timezone.patch
    url: http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42f153d4-6d53-464a-a0b1-e423f7bb6e83","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.965Z","lastModified":"2026-12-24T22:34:21.055Z","location":"http://127.0.0.1:43367/scim/v2/Users/42f153d4-6d53-464a-a0b1-e423f7bb6e83"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxllt3v4","emails":[{"primary":true,"type":"work","value":"sp5mcwxllt3v4-it.mail@example.com"}],"externalId":"sp5mcwxllt3v4-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxllt3v4-it@example.com","userType":"sp5mcwxllt3v4-byr0"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.user-type.filter
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84452a9d-d3af-4e40-8d24-e9678342988e","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.457Z","lastModified":"2026-12-24T22:34:58.457Z","location":"http://127.0.0.1:43367/scim/v2/Users/84452a9d-d3af-4e40-8d24-e9678342988e"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxllt3v4","userType":"sp5mcwxllt3v4-byr0","active":true,"emails":[{"value":"sp5mcwxllt3v4-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.user-type.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84452a9d-d3af-4e40-8d24-e9678342988e","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.457Z","lastModified":"2026-12-24T22:34:58.457Z","location":"http://127.0.0.1:43367/scim/v2/Users/84452a9d-d3af-4e40-8d24-e9678342988e"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxllt3v4","userType":"sp5mcwxllt3v4-byr0","active":true,"emails":[{"value":"sp5mcwxllt3v4-it.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.attribute.user.user-type.filter
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx999k4c","emails":[{"primary":true,"type":"work","value":"sp5mcwx999k4c-it.mail@example.com"}],"externalId":"sp5mcwx999k4c-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx999k4c-it@example.com","userType":"sp5mcwx999k4c-byr0"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.309Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr0","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.309Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr0","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userType","value":"sp5mcwx999k4c-byr1"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.365Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr1","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.365Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr1","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"userType"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.594Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.user-type.patch
    url: http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b4f74db-51c0-4bc8-9fd3-3404cf902970","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:20.309Z","lastModified":"2026-12-24T22:34:20.594Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b4f74db-51c0-4bc8-9fd3-3404cf902970"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","active":true,"emails":[{"value":"sp5mcwx999k4c-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxlak2sg","emails":[{"primary":true,"type":"work","value":"sp5mcwxlak2sg-it.mail@example.com"}],"externalId":"sp5mcwxlak2sg-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlak2sg-it@example.com","x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.174Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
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
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.174Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"x509Certificates","value":[{"value":"MIHiMIGVoAMCAQICAQIwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAvtTCBEIWECHYuCYcIiwCoNvnTfjscoWtGoua6vVpXHAiVI+0gSRXMkvackfcH2h856yY+vH1vqX8nosCaDPbDw=="}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.225Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQIwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAvtTCBEIWECHYuCYcIiwCoNvnTfjscoWtGoua6vVpXHAiVI+0gSRXMkvackfcH2h856yY+vH1vqX8nosCaDPbDw=="}]}'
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
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.225Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQIwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAvtTCBEIWECHYuCYcIiwCoNvnTfjscoWtGoua6vVpXHAiVI+0gSRXMkvackfcH2h856yY+vH1vqX8nosCaDPbDw=="}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"x509Certificates"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.324Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attribute.user.x509-certificates.patch
    url: http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe35b47-11d1-4466-9a96-7afb0bf695e2","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:22.174Z","lastModified":"2026-12-24T22:34:22.324Z","location":"http://127.0.0.1:43367/scim/v2/Users/ebe35b47-11d1-4466-9a96-7afb0bf695e2"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
