---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxysz0jf","emails":[{"primary":true,"type":"work","value":"sp5mcwxysz0jf-it@example.com"}],"externalId":"sp5mcwxysz0jf-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwxysz0jf-tru0"},"userName":"sp5mcwxysz0jf-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"69e52801-3887-4d55-aa79-5567d1b6a24e","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.242Z","lastModified":"2026-12-20T06:34:39.242Z","location":"http://127.0.0.1:38319/scim/v2/Users/69e52801-3887-4d55-aa79-5567d1b6a24e"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxysz0jf","active":true,"emails":[{"value":"sp5mcwxysz0jf-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwxysz0jf-tru0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22sp5mcwxysz0jf-tru0%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx274dxm","emails":[{"primary":true,"type":"work","value":"sp5mcwx274dxm-it@example.com"}],"externalId":"sp5mcwx274dxm-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx274dxm-tru0"},"userName":"sp5mcwx274dxm-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dee0e51c-6ce9-4479-aa01-189346417bdd","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.484Z","lastModified":"2026-12-20T06:34:40.484Z","location":"http://127.0.0.1:38319/scim/v2/Users/dee0e51c-6ce9-4479-aa01-189346417bdd"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx274dxm","active":true,"emails":[{"value":"sp5mcwx274dxm-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx274dxm-tru0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22SP5MCWX274DXM-TRU0%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx26y20q","emails":[{"primary":true,"type":"work","value":"sp5mcwx26y20q-it@example.com"}],"externalId":"sp5mcwx26y20q-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"},"userName":"sp5mcwx26y20q-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.876Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.876Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.955Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.955Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"sp5mcwx26y20q-tru1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.996Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51e48ce8-08b6-4fce-9587-7f8234870be2","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.876Z","lastModified":"2026-12-20T06:34:38.996Z","location":"http://127.0.0.1:38319/scim/v2/Users/51e48ce8-08b6-4fce-9587-7f8234870be2"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx26y20q","active":true,"emails":[{"value":"sp5mcwx26y20q-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxkgqhum","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgqhum-it@example.com"}],"externalId":"sp5mcwxkgqhum-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxkgqhum-xlj0"},"userName":"sp5mcwxkgqhum-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4cde3de3-856c-4b80-b78e-a57f3fa451bb","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.328Z","lastModified":"2026-12-20T06:34:39.328Z","location":"http://127.0.0.1:38319/scim/v2/Users/4cde3de3-856c-4b80-b78e-a57f3fa451bb"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxkgqhum","active":true,"emails":[{"value":"sp5mcwxkgqhum-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxkgqhum-xlj0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adivision%20eq%20%22sp5mcwxkgqhum-xlj0%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxvfs6d8","emails":[{"primary":true,"type":"work","value":"sp5mcwxvfs6d8-it@example.com"}],"externalId":"sp5mcwxvfs6d8-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"},"userName":"sp5mcwxvfs6d8-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:38.976Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:38.976Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:39.002Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:39.002Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"sp5mcwxvfs6d8-xlj1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:39.090Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45ad8a3d-309b-4daa-96b4-6e851e4028ee","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.976Z","lastModified":"2026-12-20T06:34:39.090Z","location":"http://127.0.0.1:38319/scim/v2/Users/45ad8a3d-309b-4daa-96b4-6e851e4028ee"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxvfs6d8","active":true,"emails":[{"value":"sp5mcwxvfs6d8-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3g2kem","emails":[{"primary":true,"type":"work","value":"sp5mcwx3g2kem-it@example.com"}],"externalId":"sp5mcwx3g2kem-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwx3g2kem-tgb0"},"userName":"sp5mcwx3g2kem-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8f4a68d5-2ac8-411c-8279-c080136dc44b","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.273Z","lastModified":"2026-12-20T06:34:39.273Z","location":"http://127.0.0.1:38319/scim/v2/Users/8f4a68d5-2ac8-411c-8279-c080136dc44b"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3g2kem","active":true,"emails":[{"value":"sp5mcwx3g2kem-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwx3g2kem-tgb0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Aorganization%20eq%20%22sp5mcwx3g2kem-tgb0%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxhlu4ng","emails":[{"primary":true,"type":"work","value":"sp5mcwxhlu4ng-it@example.com"}],"externalId":"sp5mcwxhlu4ng-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"},"userName":"sp5mcwxhlu4ng-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:38.908Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:38.908Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb0"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:38.990Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:38.990Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"sp5mcwxhlu4ng-tgb1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:39.055Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8df1b7b0-946f-459b-b0ba-27152281baee","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.908Z","lastModified":"2026-12-20T06:34:39.055Z","location":"http://127.0.0.1:38319/scim/v2/Users/8df1b7b0-946f-459b-b0ba-27152281baee"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxhlu4ng","active":true,"emails":[{"value":"sp5mcwxhlu4ng-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxdfkhex","emails":[{"primary":true,"type":"work","value":"sp5mcwxdfkhex-it@example.com"}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}],"externalId":"sp5mcwxdfkhex-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdfkhex-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6956a520-4e1b-43f9-9869-07e846b5f8aa","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.120Z","lastModified":"2026-12-20T06:34:39.120Z","location":"http://127.0.0.1:38319/scim/v2/Users/6956a520-4e1b-43f9-9869-07e846b5f8aa"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxdfkhex","active":true,"emails":[{"value":"sp5mcwxdfkhex-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6956a520-4e1b-43f9-9869-07e846b5f8aa","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.120Z","lastModified":"2026-12-20T06:34:39.120Z","location":"http://127.0.0.1:38319/scim/v2/Users/6956a520-4e1b-43f9-9869-07e846b5f8aa"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxdfkhex","active":true,"emails":[{"value":"sp5mcwxdfkhex-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwxdfkhex-wxt0"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx3d3v9i","emails":[{"primary":true,"type":"work","value":"sp5mcwx3d3v9i-it@example.com"}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}],"externalId":"sp5mcwx3d3v9i-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3d3v9i-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.007Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.007Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt1"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}],"entitlements":[{"value":"sp5mcwx3d3v9i-wxt1"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d1567b1-0665-445c-8006-f7d5e75e6842","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.007Z","lastModified":"2026-12-20T06:34:39.209Z","location":"http://127.0.0.1:38319/scim/v2/Users/6d1567b1-0665-445c-8006-f7d5e75e6842"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3d3v9i","active":true,"emails":[{"value":"sp5mcwx3d3v9i-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxpt7yde","emails":[{"primary":true,"type":"work","value":"sp5mcwxpt7yde-it@example.com"}],"externalId":"sp5mcwxpt7yde-it-ext","ims":[{"type":"aim","value":"sp5mcwxpt7yde-mpr0"}],"name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpt7yde-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f2008a5-fcff-4d82-9fb3-4ef974e77fce","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.108Z","lastModified":"2026-12-20T06:34:39.108Z","location":"http://127.0.0.1:38319/scim/v2/Users/1f2008a5-fcff-4d82-9fb3-4ef974e77fce"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpt7yde","active":true,"emails":[{"value":"sp5mcwxpt7yde-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxpt7yde-mpr0","type":"aim"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f2008a5-fcff-4d82-9fb3-4ef974e77fce","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.108Z","lastModified":"2026-12-20T06:34:39.108Z","location":"http://127.0.0.1:38319/scim/v2/Users/1f2008a5-fcff-4d82-9fb3-4ef974e77fce"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpt7yde","active":true,"emails":[{"value":"sp5mcwxpt7yde-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxpt7yde-mpr0","type":"aim"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxib1rod","emails":[{"primary":true,"type":"work","value":"sp5mcwxib1rod-it@example.com"}],"externalId":"sp5mcwxib1rod-it-ext","ims":[{"type":"aim","value":"sp5mcwxib1rod-mpr0"}],"name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxib1rod-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.005Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr0","type":"aim"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.005Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr0","type":"aim"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.094Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.094Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxib1rod-mpr1","type":"gtalk"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.168Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79d8a961-1f88-4b0e-b132-64001cd10057","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.005Z","lastModified":"2026-12-20T06:34:39.168Z","location":"http://127.0.0.1:38319/scim/v2/Users/79d8a961-1f88-4b0e-b132-64001cd10057"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxib1rod","active":true,"emails":[{"value":"sp5mcwxib1rod-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3ho1bm","emails":[{"primary":true,"type":"work","value":"sp5mcwx3ho1bm-it@example.com"}],"externalId":"sp5mcwx3ho1bm-it-ext","locale":"fr-FR","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3ho1bm-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.117Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"fr-FR","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.117Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"fr-FR","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.320Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.320Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","locale":"de-DE","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.390Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1db15d5d-d008-4c5c-af85-870956587c57","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.117Z","lastModified":"2026-12-20T06:34:39.390Z","location":"http://127.0.0.1:38319/scim/v2/Users/1db15d5d-d008-4c5c-af85-870956587c57"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ho1bm","active":true,"emails":[{"value":"sp5mcwx3ho1bm-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxt035vd","emails":[{"primary":true,"type":"work","value":"sp5mcwxt035vd-it@example.com"}],"externalId":"sp5mcwxt035vd-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwxt035vd-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt035vd-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e656455-4953-4be1-a993-1e0b74da7e1b","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.105Z","lastModified":"2026-12-20T06:34:39.105Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e656455-4953-4be1-a993-1e0b74da7e1b"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxt035vd","nickName":"sp5mcwxt035vd-erl0","active":true,"emails":[{"value":"sp5mcwxt035vd-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e656455-4953-4be1-a993-1e0b74da7e1b","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.105Z","lastModified":"2026-12-20T06:34:39.105Z","location":"http://127.0.0.1:38319/scim/v2/Users/3e656455-4953-4be1-a993-1e0b74da7e1b"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxt035vd","nickName":"sp5mcwxt035vd-erl0","active":true,"emails":[{"value":"sp5mcwxt035vd-it@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxw6anh8","emails":[{"primary":true,"type":"work","value":"sp5mcwxw6anh8-it@example.com"}],"externalId":"sp5mcwxw6anh8-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwxw6anh8-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw6anh8-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dda9b7cb-bc1c-49a7-93e3-a14b273feddb","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.482Z","lastModified":"2026-12-20T06:34:40.482Z","location":"http://127.0.0.1:38319/scim/v2/Users/dda9b7cb-bc1c-49a7-93e3-a14b273feddb"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxw6anh8","nickName":"sp5mcwxw6anh8-erl0","active":true,"emails":[{"value":"sp5mcwxw6anh8-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=nickName%20eq%20%22SP5MCWXW6ANH8-ERL0%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx57b9qv","emails":[{"primary":true,"type":"work","value":"sp5mcwx57b9qv-it@example.com"}],"externalId":"sp5mcwx57b9qv-it-ext","name":{"familyName":"Quill","givenName":"It"},"nickName":"sp5mcwx57b9qv-erl0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx57b9qv-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:38.840Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl0","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:38.840Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl0","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:39.350Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl1","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:39.350Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","nickName":"sp5mcwx57b9qv-erl1","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:39.435Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4684567f-cd6b-432c-a186-084dd4a526bb","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.840Z","lastModified":"2026-12-20T06:34:39.435Z","location":"http://127.0.0.1:38319/scim/v2/Users/4684567f-cd6b-432c-a186-084dd4a526bb"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx57b9qv","active":true,"emails":[{"value":"sp5mcwx57b9qv-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwx3ohe5k","emails":[{"primary":true,"type":"work","value":"sp5mcwx3ohe5k-it@example.com"}],"externalId":"sp5mcwx3ohe5k-it-ext","name":{"familyName":"Quill","givenName":"It"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3ohe5k-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:38.841Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:38.841Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:39.225Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0143","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:39.225Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0143","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:39.338Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68407116-7aec-4e93-897f-1d5bc05c6ec4","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.841Z","lastModified":"2026-12-20T06:34:39.338Z","location":"http://127.0.0.1:38319/scim/v2/Users/68407116-7aec-4e93-897f-1d5bc05c6ec4"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx3ohe5k","active":true,"emails":[{"value":"sp5mcwx3ohe5k-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxq69zrt","emails":[{"primary":true,"type":"work","value":"sp5mcwxq69zrt-it@example.com"}],"externalId":"sp5mcwxq69zrt-it-ext","name":{"familyName":"Quill","givenName":"It"},"photos":[{"type":"photo","value":"https://example.com/sp5mcwxq69zrt/0.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq69zrt-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"febb4517-b307-4e2f-8af2-1fb0f949b560","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.109Z","lastModified":"2026-12-20T06:34:39.109Z","location":"http://127.0.0.1:38319/scim/v2/Users/febb4517-b307-4e2f-8af2-1fb0f949b560"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq69zrt","active":true,"emails":[{"value":"sp5mcwxq69zrt-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxq69zrt/0.png","type":"photo"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F0.png%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"febb4517-b307-4e2f-8af2-1fb0f949b560","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.109Z","lastModified":"2026-12-20T06:34:39.109Z","location":"http://127.0.0.1:38319/scim/v2/Users/febb4517-b307-4e2f-8af2-1fb0f949b560"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq69zrt","active":true,"emails":[{"value":"sp5mcwxq69zrt-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxq69zrt/0.png","type":"photo"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F1.png%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxxcgall","emails":[{"primary":true,"type":"work","value":"sp5mcwxxcgall-it@example.com"}],"externalId":"sp5mcwxxcgall-it-ext","name":{"familyName":"Quill","givenName":"It"},"photos":[{"type":"photo","value":"https://example.com/sp5mcwxxcgall/0.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxcgall-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.006Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/0.png","type":"photo"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.006Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/0.png","type":"photo"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.097Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.097Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/sp5mcwxxcgall/1.png","type":"thumbnail"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.173Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4677669c-3c49-4fb8-857c-912fbe96cb89","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.006Z","lastModified":"2026-12-20T06:34:39.173Z","location":"http://127.0.0.1:38319/scim/v2/Users/4677669c-3c49-4fb8-857c-912fbe96cb89"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxxcgall","active":true,"emails":[{"value":"sp5mcwxxcgall-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxtjvmvq","emails":[{"primary":true,"type":"work","value":"sp5mcwxtjvmvq-it@example.com"}],"externalId":"sp5mcwxtjvmvq-it-ext","name":{"familyName":"Quill","givenName":"It"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtjvmvq-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.087Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.087Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"fr-FR","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.160Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"de-DE","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.160Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","preferredLanguage":"de-DE","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.282Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b54ea12-707f-4f75-9b58-93ffd81ab30d","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.087Z","lastModified":"2026-12-20T06:34:39.282Z","location":"http://127.0.0.1:38319/scim/v2/Users/7b54ea12-707f-4f75-9b58-93ffd81ab30d"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxtjvmvq","active":true,"emails":[{"value":"sp5mcwxtjvmvq-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxv4saz5","emails":[{"primary":true,"type":"work","value":"sp5mcwxv4saz5-it@example.com"}],"externalId":"sp5mcwxv4saz5-it-ext","name":{"familyName":"Quill","givenName":"It"},"profileUrl":"https://example.com/sp5mcwxv4saz5/0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv4saz5-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1aac48e-7316-4073-b0a9-7b24cb8fdd0a","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.105Z","lastModified":"2026-12-20T06:34:39.105Z","location":"http://127.0.0.1:38319/scim/v2/Users/f1aac48e-7316-4073-b0a9-7b24cb8fdd0a"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxv4saz5","profileUrl":"https://example.com/sp5mcwxv4saz5/0","active":true,"emails":[{"value":"sp5mcwxv4saz5-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1aac48e-7316-4073-b0a9-7b24cb8fdd0a","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.105Z","lastModified":"2026-12-20T06:34:39.105Z","location":"http://127.0.0.1:38319/scim/v2/Users/f1aac48e-7316-4073-b0a9-7b24cb8fdd0a"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxv4saz5","profileUrl":"https://example.com/sp5mcwxv4saz5/0","active":true,"emails":[{"value":"sp5mcwxv4saz5-it@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxh66seu","emails":[{"primary":true,"type":"work","value":"sp5mcwxh66seu-it@example.com"}],"externalId":"sp5mcwxh66seu-it-ext","name":{"familyName":"Quill","givenName":"It"},"profileUrl":"https://example.com/sp5mcwxh66seu/0","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh66seu-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.856Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/0","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.856Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/0","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/1","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.881Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","profileUrl":"https://example.com/sp5mcwxh66seu/1","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.978Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c8d32ec-12d4-4c59-910b-17ae127e1966","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.856Z","lastModified":"2026-12-20T06:34:38.978Z","location":"http://127.0.0.1:38319/scim/v2/Users/3c8d32ec-12d4-4c59-910b-17ae127e1966"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxh66seu","active":true,"emails":[{"value":"sp5mcwxh66seu-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxyuuyty","emails":[{"primary":true,"type":"work","value":"sp5mcwxyuuyty-it@example.com"}],"externalId":"sp5mcwxyuuyty-it-ext","name":{"familyName":"Quill","givenName":"It"},"roles":[{"value":"sp5mcwxyuuyty-yzh0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyuuyty-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"575f726c-871a-4091-88a8-8ee5e227b103","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.178Z","lastModified":"2026-12-20T06:34:39.178Z","location":"http://127.0.0.1:38319/scim/v2/Users/575f726c-871a-4091-88a8-8ee5e227b103"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxyuuyty","active":true,"emails":[{"value":"sp5mcwxyuuyty-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxyuuyty-yzh0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"575f726c-871a-4091-88a8-8ee5e227b103","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.178Z","lastModified":"2026-12-20T06:34:39.178Z","location":"http://127.0.0.1:38319/scim/v2/Users/575f726c-871a-4091-88a8-8ee5e227b103"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxyuuyty","active":true,"emails":[{"value":"sp5mcwxyuuyty-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxyuuyty-yzh0"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwxpnn93q","emails":[{"primary":true,"type":"work","value":"sp5mcwxpnn93q-it@example.com"}],"externalId":"sp5mcwxpnn93q-it-ext","name":{"familyName":"Quill","givenName":"It"},"roles":[{"value":"sp5mcwxpnn93q-yzh0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpnn93q-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.851Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.851Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh0"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.899Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh1"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.899Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}],"roles":[{"value":"sp5mcwxpnn93q-yzh1"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.986Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d08279b5-9619-43f8-b2a4-dda5b6db7bf6","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.851Z","lastModified":"2026-12-20T06:34:38.986Z","location":"http://127.0.0.1:38319/scim/v2/Users/d08279b5-9619-43f8-b2a4-dda5b6db7bf6"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxpnn93q","active":true,"emails":[{"value":"sp5mcwxpnn93q-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxq15be9","emails":[{"primary":true,"type":"work","value":"sp5mcwxq15be9-it@example.com"}],"externalId":"sp5mcwxq15be9-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwxq15be9-it@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.306Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"America/Chicago","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","timezone":"America/Chicago","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.460Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.460Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxllt3v4","emails":[{"primary":true,"type":"work","value":"sp5mcwxllt3v4-it@example.com"}],"externalId":"sp5mcwxllt3v4-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxllt3v4-it@example.com","userType":"sp5mcwxllt3v4-byr0"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00613c67-018a-4aab-aa8b-86c2dd231020","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.106Z","lastModified":"2026-12-20T06:34:39.106Z","location":"http://127.0.0.1:38319/scim/v2/Users/00613c67-018a-4aab-aa8b-86c2dd231020"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxllt3v4","userType":"sp5mcwxllt3v4-byr0","active":true,"emails":[{"value":"sp5mcwxllt3v4-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00613c67-018a-4aab-aa8b-86c2dd231020","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.106Z","lastModified":"2026-12-20T06:34:39.106Z","location":"http://127.0.0.1:38319/scim/v2/Users/00613c67-018a-4aab-aa8b-86c2dd231020"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxllt3v4","userType":"sp5mcwxllt3v4-byr0","active":true,"emails":[{"value":"sp5mcwxllt3v4-it@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr1%22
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
    body: '{"active":true,"displayName":"It Quill sp5mcwx999k4c","emails":[{"primary":true,"type":"work","value":"sp5mcwx999k4c-it@example.com"}],"externalId":"sp5mcwx999k4c-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx999k4c-it@example.com","userType":"sp5mcwx999k4c-byr0"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.860Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr0","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.860Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr0","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr1","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","userType":"sp5mcwx999k4c-byr1","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.983Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88b2ae5d-22c2-4257-bdfb-214404bba291","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.860Z","lastModified":"2026-12-20T06:34:38.983Z","location":"http://127.0.0.1:38319/scim/v2/Users/88b2ae5d-22c2-4257-bdfb-214404bba291"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwx999k4c","active":true,"emails":[{"value":"sp5mcwx999k4c-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"It Quill sp5mcwxlak2sg","emails":[{"primary":true,"type":"work","value":"sp5mcwxlak2sg-it@example.com"}],"externalId":"sp5mcwxlak2sg-it-ext","name":{"familyName":"Quill","givenName":"It"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlak2sg-it@example.com","x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQEwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAqjw6+wAvakpBIYHbUF5OytfPLfirfua1hWibrqHZfyZMZIsX2SO40WFYwgpHydIgZUtMo3i5bBCxzK0MKawSDg=="}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.892Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQIwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAvtTCBEIWECHYuCYcIiwCoNvnTfjscoWtGoua6vVpXHAiVI+0gSRXMkvackfcH2h856yY+vH1vqX8nosCaDPbDw=="}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.892Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIHiMIGVoAMCAQICAQIwBQYDK2VwMBsxGTAXBgNVBAMTEHNjaW1wcm9vZiBzYW1wbGUwHhcNMjEwMTAxMDAwMDAwWhcNNDkwMTAxMDAwMDAwWjAbMRkwFwYDVQQDExBzY2ltcHJvb2Ygc2FtcGxlMCowBQYDK2VwAyEAo5O/b3tvd4IpwebB1wYkUSNZAUWxGYmo2GxPI1HICiUwBQYDK2VwA0EAvtTCBEIWECHYuCYcIiwCoNvnTfjscoWtGoua6vVpXHAiVI+0gSRXMkvackfcH2h856yY+vH1vqX8nosCaDPbDw=="}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.981Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed3dbf59-4770-44e0-aada-36d9a54c89ff","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.862Z","lastModified":"2026-12-20T06:34:38.981Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed3dbf59-4770-44e0-aada-36d9a54c89ff"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
