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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a0b1a8c4-02a6-4a8d-857b-c9ce2718ff3a","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.700Z","lastModified":"2026-12-24T20:43:35.700Z","location":"http://127.0.0.1:37625/scim/v2/Users/a0b1a8c4-02a6-4a8d-857b-c9ce2718ff3a"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22sp5mcwxysz0jf-tru0%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/a0b1a8c4-02a6-4a8d-857b-c9ce2718ff3a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a0b1a8c4-02a6-4a8d-857b-c9ce2718ff3a","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.700Z","lastModified":"2026-12-24T20:43:35.700Z","location":"http://127.0.0.1:37625/scim/v2/Users/a0b1a8c4-02a6-4a8d-857b-c9ce2718ff3a"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"99a47919-26cd-4372-9e1c-365b4a6d1133","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.332Z","lastModified":"2026-12-24T20:43:37.332Z","location":"http://127.0.0.1:37625/scim/v2/Users/99a47919-26cd-4372-9e1c-365b4a6d1133"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22SP5MCWX274DXM-TRU0%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/99a47919-26cd-4372-9e1c-365b4a6d1133
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"99a47919-26cd-4372-9e1c-365b4a6d1133","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.332Z","lastModified":"2026-12-24T20:43:37.332Z","location":"http://127.0.0.1:37625/scim/v2/Users/99a47919-26cd-4372-9e1c-365b4a6d1133"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.678Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.678Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.687Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.687Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb149a70-45ca-4ff2-8820-22d66ea5d6d4","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.678Z","lastModified":"2026-12-24T20:43:30.701Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb149a70-45ca-4ff2-8820-22d66ea5d6d4"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8c6c2159-abc3-4847-99a8-25d23eea97f5","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.729Z","lastModified":"2026-12-24T20:43:35.729Z","location":"http://127.0.0.1:37625/scim/v2/Users/8c6c2159-abc3-4847-99a8-25d23eea97f5"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adivision%20eq%20%22sp5mcwxkgqhum-xlj0%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/8c6c2159-abc3-4847-99a8-25d23eea97f5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8c6c2159-abc3-4847-99a8-25d23eea97f5","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.729Z","lastModified":"2026-12-24T20:43:35.729Z","location":"http://127.0.0.1:37625/scim/v2/Users/8c6c2159-abc3-4847-99a8-25d23eea97f5"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.780Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.780Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.787Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.787Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.796Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa46f4d9-e67c-4f25-97f4-7d4319c11f26","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.780Z","lastModified":"2026-12-24T20:43:30.796Z","location":"http://127.0.0.1:37625/scim/v2/Users/fa46f4d9-e67c-4f25-97f4-7d4319c11f26"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3ee1ae21-747f-492d-8ade-9a02c4a730d0","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.716Z","lastModified":"2026-12-24T20:43:35.716Z","location":"http://127.0.0.1:37625/scim/v2/Users/3ee1ae21-747f-492d-8ade-9a02c4a730d0"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Aorganization%20eq%20%22sp5mcwx3g2kem-tgb0%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/3ee1ae21-747f-492d-8ade-9a02c4a730d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3ee1ae21-747f-492d-8ade-9a02c4a730d0","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.716Z","lastModified":"2026-12-24T20:43:35.716Z","location":"http://127.0.0.1:37625/scim/v2/Users/3ee1ae21-747f-492d-8ade-9a02c4a730d0"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.721Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.721Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.732Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.732Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.769Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.721Z","lastModified":"2026-12-24T20:43:30.769Z","location":"http://127.0.0.1:37625/scim/v2/Users/7cbd7fd5-7213-4f8e-a8cf-dbba6d28ec71"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8affb237-1a14-4991-933b-636f94e82827","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.660Z","lastModified":"2026-12-24T20:43:35.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/8affb237-1a14-4991-933b-636f94e82827"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8affb237-1a14-4991-933b-636f94e82827","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.660Z","lastModified":"2026-12-24T20:43:35.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/8affb237-1a14-4991-933b-636f94e82827"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.605Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.605Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.628Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a96242c-845d-49c0-869b-f177e2c5d6d4","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.592Z","lastModified":"2026-12-24T20:43:30.628Z","location":"http://127.0.0.1:37625/scim/v2/Users/8a96242c-845d-49c0-869b-f177e2c5d6d4"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41a7adf5-77ee-405a-b89c-aca85f2cac59","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.630Z","lastModified":"2026-12-24T20:43:35.630Z","location":"http://127.0.0.1:37625/scim/v2/Users/41a7adf5-77ee-405a-b89c-aca85f2cac59"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"41a7adf5-77ee-405a-b89c-aca85f2cac59","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.630Z","lastModified":"2026-12-24T20:43:35.630Z","location":"http://127.0.0.1:37625/scim/v2/Users/41a7adf5-77ee-405a-b89c-aca85f2cac59"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.507Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.507Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.513Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.513Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.529Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776ccf60-4e9b-4416-a1dd-47f64ca89914","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.507Z","lastModified":"2026-12-24T20:43:30.529Z","location":"http://127.0.0.1:37625/scim/v2/Users/776ccf60-4e9b-4416-a1dd-47f64ca89914"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.431Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.431Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.438Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.438Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.452Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e0ce4b-c501-4a68-b657-d39a8ad610f0","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.431Z","lastModified":"2026-12-24T20:43:30.452Z","location":"http://127.0.0.1:37625/scim/v2/Users/69e0ce4b-c501-4a68-b657-d39a8ad610f0"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59e0fd53-449b-467e-8870-3d782c71ea71","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.574Z","lastModified":"2026-12-24T20:43:35.574Z","location":"http://127.0.0.1:37625/scim/v2/Users/59e0fd53-449b-467e-8870-3d782c71ea71"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59e0fd53-449b-467e-8870-3d782c71ea71","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.574Z","lastModified":"2026-12-24T20:43:35.574Z","location":"http://127.0.0.1:37625/scim/v2/Users/59e0fd53-449b-467e-8870-3d782c71ea71"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5ba7903-b291-4803-821e-fa519f05bc87","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.323Z","lastModified":"2026-12-24T20:43:37.323Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5ba7903-b291-4803-821e-fa519f05bc87"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=nickName%20eq%20%22SP5MCWXW6ANH8-ERL0%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5ba7903-b291-4803-821e-fa519f05bc87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5ba7903-b291-4803-821e-fa519f05bc87","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.323Z","lastModified":"2026-12-24T20:43:37.323Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5ba7903-b291-4803-821e-fa519f05bc87"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.334Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.334Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.338Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.338Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.341Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42930230-31c5-4516-bd8c-16d8773bc87e","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.334Z","lastModified":"2026-12-24T20:43:30.341Z","location":"http://127.0.0.1:37625/scim/v2/Users/42930230-31c5-4516-bd8c-16d8773bc87e"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.483Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.483Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.489Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.489Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d402d0e-4a46-4063-9b19-c18050b71ae7","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.483Z","lastModified":"2026-12-24T20:43:30.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/8d402d0e-4a46-4063-9b19-c18050b71ae7"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ad784a1-c9ac-43d2-9ed8-96f5770eb228","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.640Z","lastModified":"2026-12-24T20:43:35.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ad784a1-c9ac-43d2-9ed8-96f5770eb228"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F0.png%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ad784a1-c9ac-43d2-9ed8-96f5770eb228","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.640Z","lastModified":"2026-12-24T20:43:35.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ad784a1-c9ac-43d2-9ed8-96f5770eb228"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F1.png%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.537Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.537Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.549Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.549Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.576Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"92a28140-bda0-4c44-a8a8-4e2d127a1eb7","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.537Z","lastModified":"2026-12-24T20:43:30.576Z","location":"http://127.0.0.1:37625/scim/v2/Users/92a28140-bda0-4c44-a8a8-4e2d127a1eb7"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.411Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.411Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.416Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.416Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.422Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b6cf4f-61bf-4621-bd93-59d583ceab1d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.411Z","lastModified":"2026-12-24T20:43:30.422Z","location":"http://127.0.0.1:37625/scim/v2/Users/23b6cf4f-61bf-4621-bd93-59d583ceab1d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d6a96f7-997e-4472-ac67-a6a86414f746","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.590Z","lastModified":"2026-12-24T20:43:35.590Z","location":"http://127.0.0.1:37625/scim/v2/Users/4d6a96f7-997e-4472-ac67-a6a86414f746"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d6a96f7-997e-4472-ac67-a6a86414f746","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.590Z","lastModified":"2026-12-24T20:43:35.590Z","location":"http://127.0.0.1:37625/scim/v2/Users/4d6a96f7-997e-4472-ac67-a6a86414f746"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.367Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.367Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.381Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c90cc753-f1bf-4307-912b-2e7edc27fd54","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.363Z","lastModified":"2026-12-24T20:43:30.381Z","location":"http://127.0.0.1:37625/scim/v2/Users/c90cc753-f1bf-4307-912b-2e7edc27fd54"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"789502f9-a1a6-457a-839e-6be18faf7c67","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.688Z","lastModified":"2026-12-24T20:43:35.688Z","location":"http://127.0.0.1:37625/scim/v2/Users/789502f9-a1a6-457a-839e-6be18faf7c67"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"789502f9-a1a6-457a-839e-6be18faf7c67","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.688Z","lastModified":"2026-12-24T20:43:35.688Z","location":"http://127.0.0.1:37625/scim/v2/Users/789502f9-a1a6-457a-839e-6be18faf7c67"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.637Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.637Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.641Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.641Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.653Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e1a2772-952f-46a8-8a63-27a085cedca1","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.637Z","lastModified":"2026-12-24T20:43:30.653Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e1a2772-952f-46a8-8a63-27a085cedca1"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.464Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.464Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.478Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.461Z","lastModified":"2026-12-24T20:43:30.478Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fbe49c6-6385-4f9d-9e7f-dfa2c82fb487"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"efa26f42-ec40-4b10-9f65-582d6a51ea08","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.614Z","lastModified":"2026-12-24T20:43:35.614Z","location":"http://127.0.0.1:37625/scim/v2/Users/efa26f42-ec40-4b10-9f65-582d6a51ea08"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"efa26f42-ec40-4b10-9f65-582d6a51ea08","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.614Z","lastModified":"2026-12-24T20:43:35.614Z","location":"http://127.0.0.1:37625/scim/v2/Users/efa26f42-ec40-4b10-9f65-582d6a51ea08"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.390Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.390Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.396Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.396Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.390Z","lastModified":"2026-12-24T20:43:30.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/43ca9f9d-2117-4c5d-90ec-0cdf3c2cc09b"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.658Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.658Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.664Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.664Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.670Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dcf6669-d01c-4fb6-9e4e-91d276aac856","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.658Z","lastModified":"2026-12-24T20:43:30.670Z","location":"http://127.0.0.1:37625/scim/v2/Users/5dcf6669-d01c-4fb6-9e4e-91d276aac856"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
