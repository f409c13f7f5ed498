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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"90029ea6-62f7-4083-a0a7-eb1f9a3cb097","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.464Z","lastModified":"2026-12-20T06:50:34.464Z","location":"http://127.0.0.1:37045/scim/v2/Users/90029ea6-62f7-4083-a0a7-eb1f9a3cb097"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22sp5mcwxysz0jf-tru0%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6b91eb31-d27f-4548-bfd4-fbfd410e929f","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.152Z","lastModified":"2026-12-20T06:50:35.152Z","location":"http://127.0.0.1:37045/scim/v2/Users/6b91eb31-d27f-4548-bfd4-fbfd410e929f"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22SP5MCWX274DXM-TRU0%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.326Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.326Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.351Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.351Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.396Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad20dc6f-3e9e-413e-968c-762c9ed4133b","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.326Z","lastModified":"2026-12-20T06:50:34.396Z","location":"http://127.0.0.1:37045/scim/v2/Users/ad20dc6f-3e9e-413e-968c-762c9ed4133b"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"38336ac1-042b-4541-8d77-dd7c03f815a1","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.473Z","lastModified":"2026-12-20T06:50:34.473Z","location":"http://127.0.0.1:37045/scim/v2/Users/38336ac1-042b-4541-8d77-dd7c03f815a1"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adivision%20eq%20%22sp5mcwxkgqhum-xlj0%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.328Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.328Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.348Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.348Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.394Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.328Z","lastModified":"2026-12-20T06:50:34.394Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0e0b3c7-c882-4b9c-b0a6-32fcbdffb50d"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0738cb51-26b4-404b-84a2-b530e84b86bb","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.471Z","lastModified":"2026-12-20T06:50:34.471Z","location":"http://127.0.0.1:37045/scim/v2/Users/0738cb51-26b4-404b-84a2-b530e84b86bb"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Aorganization%20eq%20%22sp5mcwx3g2kem-tgb0%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.337Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.337Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.359Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a2205e0-94f7-4c65-a6a8-7933f231b553","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.321Z","lastModified":"2026-12-20T06:50:34.359Z","location":"http://127.0.0.1:37045/scim/v2/Users/3a2205e0-94f7-4c65-a6a8-7933f231b553"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"736b8b37-ffec-4a5f-8dde-d37812bad4af","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.454Z","lastModified":"2026-12-20T06:50:34.454Z","location":"http://127.0.0.1:37045/scim/v2/Users/736b8b37-ffec-4a5f-8dde-d37812bad4af"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"736b8b37-ffec-4a5f-8dde-d37812bad4af","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.454Z","lastModified":"2026-12-20T06:50:34.454Z","location":"http://127.0.0.1:37045/scim/v2/Users/736b8b37-ffec-4a5f-8dde-d37812bad4af"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.314Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.314Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.331Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.331Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"888e62ed-f21c-42e0-822c-d7e5240a1c62","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.314Z","lastModified":"2026-12-20T06:50:34.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/888e62ed-f21c-42e0-822c-d7e5240a1c62"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a30cf576-0a68-493e-92bf-4a886ffc603f","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.442Z","lastModified":"2026-12-20T06:50:34.442Z","location":"http://127.0.0.1:37045/scim/v2/Users/a30cf576-0a68-493e-92bf-4a886ffc603f"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a30cf576-0a68-493e-92bf-4a886ffc603f","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.442Z","lastModified":"2026-12-20T06:50:34.442Z","location":"http://127.0.0.1:37045/scim/v2/Users/a30cf576-0a68-493e-92bf-4a886ffc603f"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.527Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.527Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.673Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f43aba-540b-4d5e-bc29-a9f7044f9c7d","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.527Z","lastModified":"2026-12-20T06:50:34.673Z","location":"http://127.0.0.1:37045/scim/v2/Users/64f43aba-540b-4d5e-bc29-a9f7044f9c7d"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.490Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.490Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.524Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.524Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.563Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b94a25c9-865e-4768-92f3-acdee7688cc9","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.490Z","lastModified":"2026-12-20T06:50:34.563Z","location":"http://127.0.0.1:37045/scim/v2/Users/b94a25c9-865e-4768-92f3-acdee7688cc9"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90efd1d9-7abd-4f50-a337-e9c6416b35c7","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.410Z","lastModified":"2026-12-20T06:50:34.410Z","location":"http://127.0.0.1:37045/scim/v2/Users/90efd1d9-7abd-4f50-a337-e9c6416b35c7"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90efd1d9-7abd-4f50-a337-e9c6416b35c7","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.410Z","lastModified":"2026-12-20T06:50:34.410Z","location":"http://127.0.0.1:37045/scim/v2/Users/90efd1d9-7abd-4f50-a337-e9c6416b35c7"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"917f8337-a538-440b-8b5e-343311e14177","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.150Z","lastModified":"2026-12-20T06:50:35.150Z","location":"http://127.0.0.1:37045/scim/v2/Users/917f8337-a538-440b-8b5e-343311e14177"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=nickName%20eq%20%22SP5MCWXW6ANH8-ERL0%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.324Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.324Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.474Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.474Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.507Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ff04801-1521-4224-8c6e-75082760e690","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.324Z","lastModified":"2026-12-20T06:50:34.507Z","location":"http://127.0.0.1:37045/scim/v2/Users/6ff04801-1521-4224-8c6e-75082760e690"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.515Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.515Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.566Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.566Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.604Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be9d4160-2047-4bb8-81a9-61a09ef0b8a6","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.515Z","lastModified":"2026-12-20T06:50:34.604Z","location":"http://127.0.0.1:37045/scim/v2/Users/be9d4160-2047-4bb8-81a9-61a09ef0b8a6"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"174b8def-411f-4e70-82b9-78792ba3ecfc","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.453Z","lastModified":"2026-12-20T06:50:34.453Z","location":"http://127.0.0.1:37045/scim/v2/Users/174b8def-411f-4e70-82b9-78792ba3ecfc"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F0.png%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"174b8def-411f-4e70-82b9-78792ba3ecfc","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.453Z","lastModified":"2026-12-20T06:50:34.453Z","location":"http://127.0.0.1:37045/scim/v2/Users/174b8def-411f-4e70-82b9-78792ba3ecfc"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F1.png%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.553Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.553Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.606Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.653Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6af67334-66be-4fd2-a75e-7e2092a91388","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.553Z","lastModified":"2026-12-20T06:50:34.653Z","location":"http://127.0.0.1:37045/scim/v2/Users/6af67334-66be-4fd2-a75e-7e2092a91388"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.466Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.466Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.511Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.511Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.549Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8527e4f2-898c-444d-8633-cbb69d9f5622","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.466Z","lastModified":"2026-12-20T06:50:34.549Z","location":"http://127.0.0.1:37045/scim/v2/Users/8527e4f2-898c-444d-8633-cbb69d9f5622"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00a4c06f-e5fc-4865-9007-25cd2f075374","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.439Z","lastModified":"2026-12-20T06:50:34.439Z","location":"http://127.0.0.1:37045/scim/v2/Users/00a4c06f-e5fc-4865-9007-25cd2f075374"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00a4c06f-e5fc-4865-9007-25cd2f075374","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.439Z","lastModified":"2026-12-20T06:50:34.439Z","location":"http://127.0.0.1:37045/scim/v2/Users/00a4c06f-e5fc-4865-9007-25cd2f075374"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.342Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.342Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.378Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.378Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.403Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c341624-8938-4298-8a9f-5f18327fedfc","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.342Z","lastModified":"2026-12-20T06:50:34.403Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c341624-8938-4298-8a9f-5f18327fedfc"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2c07a7d-1ab0-457d-b9e7-8ea64c740aaa","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.457Z","lastModified":"2026-12-20T06:50:34.457Z","location":"http://127.0.0.1:37045/scim/v2/Users/a2c07a7d-1ab0-457d-b9e7-8ea64c740aaa"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2c07a7d-1ab0-457d-b9e7-8ea64c740aaa","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.457Z","lastModified":"2026-12-20T06:50:34.457Z","location":"http://127.0.0.1:37045/scim/v2/Users/a2c07a7d-1ab0-457d-b9e7-8ea64c740aaa"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.325Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.325Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.354Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.354Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb3ec01-8ef3-4be3-bec1-f303f0418c96","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.325Z","lastModified":"2026-12-20T06:50:34.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/dbb3ec01-8ef3-4be3-bec1-f303f0418c96"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.502Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.502Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.551Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.551Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.577Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"600b0dd2-05d0-4943-a999-ad14bc09033c","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.502Z","lastModified":"2026-12-20T06:50:34.577Z","location":"http://127.0.0.1:37045/scim/v2/Users/600b0dd2-05d0-4943-a999-ad14bc09033c"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9511e9b3-7035-47c3-8b3d-d16f43e22fb4","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.441Z","lastModified":"2026-12-20T06:50:34.441Z","location":"http://127.0.0.1:37045/scim/v2/Users/9511e9b3-7035-47c3-8b3d-d16f43e22fb4"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9511e9b3-7035-47c3-8b3d-d16f43e22fb4","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.441Z","lastModified":"2026-12-20T06:50:34.441Z","location":"http://127.0.0.1:37045/scim/v2/Users/9511e9b3-7035-47c3-8b3d-d16f43e22fb4"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.343Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.343Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.388Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.388Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.414Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b89fc77-339b-45c2-83cd-bab0fa7f69bf","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.343Z","lastModified":"2026-12-20T06:50:34.414Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b89fc77-339b-45c2-83cd-bab0fa7f69bf"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.450Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.450Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.501Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e8ca6d5-da71-4150-84b9-0c16c218fb83","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.320Z","lastModified":"2026-12-20T06:50:34.501Z","location":"http://127.0.0.1:37045/scim/v2/Users/3e8ca6d5-da71-4150-84b9-0c16c218fb83"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
