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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0cbb474d-1d77-445c-9ae5-afb3ba98b508","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.596Z","lastModified":"2026-12-24T19:52:51.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/0cbb474d-1d77-445c-9ae5-afb3ba98b508"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22sp5mcwxysz0jf-tru0%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/0cbb474d-1d77-445c-9ae5-afb3ba98b508
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0cbb474d-1d77-445c-9ae5-afb3ba98b508","externalId":"sp5mcwxysz0jf-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.596Z","lastModified":"2026-12-24T19:52:51.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/0cbb474d-1d77-445c-9ae5-afb3ba98b508"},"userName":"sp5mcwxysz0jf-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e88c17-9aa0-439d-ac71-0370b1c7b513","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.006Z","lastModified":"2026-12-24T19:52:55.006Z","location":"http://127.0.0.1:38545/scim/v2/Users/60e88c17-9aa0-439d-ac71-0370b1c7b513"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AcostCenter%20eq%20%22SP5MCWX274DXM-TRU0%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/60e88c17-9aa0-439d-ac71-0370b1c7b513
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"60e88c17-9aa0-439d-ac71-0370b1c7b513","externalId":"sp5mcwx274dxm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.006Z","lastModified":"2026-12-24T19:52:55.006Z","location":"http://127.0.0.1:38545/scim/v2/Users/60e88c17-9aa0-439d-ac71-0370b1c7b513"},"userName":"sp5mcwx274dxm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.933Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.933Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.968Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.968Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.985Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3ad74aa-ed70-4b8b-9977-32bcac757cab","externalId":"sp5mcwx26y20q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.933Z","lastModified":"2026-12-24T19:52:38.985Z","location":"http://127.0.0.1:38545/scim/v2/Users/f3ad74aa-ed70-4b8b-9977-32bcac757cab"},"userName":"sp5mcwx26y20q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a397773-e2bb-4395-9013-ddf6e65f78c5","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.656Z","lastModified":"2026-12-24T19:52:51.656Z","location":"http://127.0.0.1:38545/scim/v2/Users/7a397773-e2bb-4395-9013-ddf6e65f78c5"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adivision%20eq%20%22sp5mcwxkgqhum-xlj0%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/7a397773-e2bb-4395-9013-ddf6e65f78c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7a397773-e2bb-4395-9013-ddf6e65f78c5","externalId":"sp5mcwxkgqhum-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.656Z","lastModified":"2026-12-24T19:52:51.656Z","location":"http://127.0.0.1:38545/scim/v2/Users/7a397773-e2bb-4395-9013-ddf6e65f78c5"},"userName":"sp5mcwxkgqhum-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.142Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.142Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.179Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.179Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"beb1284d-0cbe-4578-8c98-1f94589d12ad","externalId":"sp5mcwxvfs6d8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.142Z","lastModified":"2026-12-24T19:52:39.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/beb1284d-0cbe-4578-8c98-1f94589d12ad"},"userName":"sp5mcwxvfs6d8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"2b376fff-8de7-4e98-84c3-2171850e7e16","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.624Z","lastModified":"2026-12-24T19:52:51.624Z","location":"http://127.0.0.1:38545/scim/v2/Users/2b376fff-8de7-4e98-84c3-2171850e7e16"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Aorganization%20eq%20%22sp5mcwx3g2kem-tgb0%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/2b376fff-8de7-4e98-84c3-2171850e7e16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"2b376fff-8de7-4e98-84c3-2171850e7e16","externalId":"sp5mcwx3g2kem-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.624Z","lastModified":"2026-12-24T19:52:51.624Z","location":"http://127.0.0.1:38545/scim/v2/Users/2b376fff-8de7-4e98-84c3-2171850e7e16"},"userName":"sp5mcwx3g2kem-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.063Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.063Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.097Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.097Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.121Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b3b901-2214-451b-9e74-b3a8341bf2a5","externalId":"sp5mcwxhlu4ng-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.063Z","lastModified":"2026-12-24T19:52:39.121Z","location":"http://127.0.0.1:38545/scim/v2/Users/20b3b901-2214-451b-9e74-b3a8341bf2a5"},"userName":"sp5mcwxhlu4ng-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975e0443-bc5f-4ab1-bb93-01513f28fbe6","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.536Z","lastModified":"2026-12-24T19:52:51.536Z","location":"http://127.0.0.1:38545/scim/v2/Users/975e0443-bc5f-4ab1-bb93-01513f28fbe6"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975e0443-bc5f-4ab1-bb93-01513f28fbe6","externalId":"sp5mcwxdfkhex-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.536Z","lastModified":"2026-12-24T19:52:51.536Z","location":"http://127.0.0.1:38545/scim/v2/Users/975e0443-bc5f-4ab1-bb93-01513f28fbe6"},"userName":"sp5mcwxdfkhex-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdfkhex-it%40example.com%22%20and%20entitlements.value%20eq%20%22sp5mcwxdfkhex-wxt1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.729Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.729Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.749Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.749Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.780Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c28b4f16-63f7-4276-b8a4-9ce5f93af188","externalId":"sp5mcwx3d3v9i-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.729Z","lastModified":"2026-12-24T19:52:38.780Z","location":"http://127.0.0.1:38545/scim/v2/Users/c28b4f16-63f7-4276-b8a4-9ce5f93af188"},"userName":"sp5mcwx3d3v9i-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c151e795-034c-4452-8890-ccc8ee9b6315","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.471Z","lastModified":"2026-12-24T19:52:51.471Z","location":"http://127.0.0.1:38545/scim/v2/Users/c151e795-034c-4452-8890-ccc8ee9b6315"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c151e795-034c-4452-8890-ccc8ee9b6315","externalId":"sp5mcwxpt7yde-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.471Z","lastModified":"2026-12-24T19:52:51.471Z","location":"http://127.0.0.1:38545/scim/v2/Users/c151e795-034c-4452-8890-ccc8ee9b6315"},"userName":"sp5mcwxpt7yde-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxpt7yde-it%40example.com%22%20and%20ims.value%20eq%20%22sp5mcwxpt7yde-mpr1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.574Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.574Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.608Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa5e2acf-d604-4c81-9c79-85aee6901104","externalId":"sp5mcwxib1rod-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.562Z","lastModified":"2026-12-24T19:52:38.608Z","location":"http://127.0.0.1:38545/scim/v2/Users/fa5e2acf-d604-4c81-9c79-85aee6901104"},"userName":"sp5mcwxib1rod-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.271Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.271Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.295Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.295Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.314Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dc65046-cc15-4487-852b-0ef30ac2153c","externalId":"sp5mcwx3ho1bm-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.271Z","lastModified":"2026-12-24T19:52:38.314Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dc65046-cc15-4487-852b-0ef30ac2153c"},"userName":"sp5mcwx3ho1bm-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8837c46-9ca8-40be-b33c-ddd9fe644f2d","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.370Z","lastModified":"2026-12-24T19:52:51.370Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8837c46-9ca8-40be-b33c-ddd9fe644f2d"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a8837c46-9ca8-40be-b33c-ddd9fe644f2d","externalId":"sp5mcwxt035vd-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.370Z","lastModified":"2026-12-24T19:52:51.370Z","location":"http://127.0.0.1:38545/scim/v2/Users/a8837c46-9ca8-40be-b33c-ddd9fe644f2d"},"userName":"sp5mcwxt035vd-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=nickName%20eq%20%22sp5mcwxt035vd-erl1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ec10631-d3ca-4c43-a960-e54e55edf3b7","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.931Z","lastModified":"2026-12-24T19:52:54.931Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ec10631-d3ca-4c43-a960-e54e55edf3b7"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=nickName%20eq%20%22SP5MCWXW6ANH8-ERL0%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/2ec10631-d3ca-4c43-a960-e54e55edf3b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ec10631-d3ca-4c43-a960-e54e55edf3b7","externalId":"sp5mcwxw6anh8-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.931Z","lastModified":"2026-12-24T19:52:54.931Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ec10631-d3ca-4c43-a960-e54e55edf3b7"},"userName":"sp5mcwxw6anh8-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.041Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.041Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.045Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.045Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e00dc9af-da9a-41ca-90fa-193171c2b1db","externalId":"sp5mcwx57b9qv-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.041Z","lastModified":"2026-12-24T19:52:38.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/e00dc9af-da9a-41ca-90fa-193171c2b1db"},"userName":"sp5mcwx57b9qv-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.469Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.469Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.500Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.500Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.520Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8","externalId":"sp5mcwx3ohe5k-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.469Z","lastModified":"2026-12-24T19:52:38.520Z","location":"http://127.0.0.1:38545/scim/v2/Users/4d3fc693-2b7c-48a0-be6c-d0ac67efc3f8"},"userName":"sp5mcwx3ohe5k-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5f1d823-5cff-4526-b5df-fa93bcc83cc7","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.504Z","lastModified":"2026-12-24T19:52:51.504Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5f1d823-5cff-4526-b5df-fa93bcc83cc7"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F0.png%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5f1d823-5cff-4526-b5df-fa93bcc83cc7","externalId":"sp5mcwxq69zrt-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.504Z","lastModified":"2026-12-24T19:52:51.504Z","location":"http://127.0.0.1:38545/scim/v2/Users/b5f1d823-5cff-4526-b5df-fa93bcc83cc7"},"userName":"sp5mcwxq69zrt-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxq69zrt-it%40example.com%22%20and%20photos.value%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxq69zrt%2F1.png%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.657Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.657Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.682Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5def76e-ce30-4f34-93e6-52f10b153150","externalId":"sp5mcwxxcgall-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.637Z","lastModified":"2026-12-24T19:52:38.682Z","location":"http://127.0.0.1:38545/scim/v2/Users/c5def76e-ce30-4f34-93e6-52f10b153150"},"userName":"sp5mcwxxcgall-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.215Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.215Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.225Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.225Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.252Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e913ca5-0c10-46d9-9986-23d15fb3b565","externalId":"sp5mcwxtjvmvq-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.215Z","lastModified":"2026-12-24T19:52:38.252Z","location":"http://127.0.0.1:38545/scim/v2/Users/8e913ca5-0c10-46d9-9986-23d15fb3b565"},"userName":"sp5mcwxtjvmvq-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"529a7197-f587-4a69-a3a1-47132d3bf833","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.389Z","lastModified":"2026-12-24T19:52:51.389Z","location":"http://127.0.0.1:38545/scim/v2/Users/529a7197-f587-4a69-a3a1-47132d3bf833"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"529a7197-f587-4a69-a3a1-47132d3bf833","externalId":"sp5mcwxv4saz5-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.389Z","lastModified":"2026-12-24T19:52:51.389Z","location":"http://127.0.0.1:38545/scim/v2/Users/529a7197-f587-4a69-a3a1-47132d3bf833"},"userName":"sp5mcwxv4saz5-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=profileUrl%20eq%20%22https%3A%2F%2Fexample.com%2Fsp5mcwxv4saz5%2F1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.101Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.101Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.112Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.112Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.122Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcdbf237-4e44-474a-b208-a0d5c007c705","externalId":"sp5mcwxh66seu-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.101Z","lastModified":"2026-12-24T19:52:38.122Z","location":"http://127.0.0.1:38545/scim/v2/Users/dcdbf237-4e44-474a-b208-a0d5c007c705"},"userName":"sp5mcwxh66seu-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7dff695-87b2-435c-89c3-22140a5e4e5d","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.566Z","lastModified":"2026-12-24T19:52:51.566Z","location":"http://127.0.0.1:38545/scim/v2/Users/a7dff695-87b2-435c-89c3-22140a5e4e5d"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7dff695-87b2-435c-89c3-22140a5e4e5d","externalId":"sp5mcwxyuuyty-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.566Z","lastModified":"2026-12-24T19:52:51.566Z","location":"http://127.0.0.1:38545/scim/v2/Users/a7dff695-87b2-435c-89c3-22140a5e4e5d"},"userName":"sp5mcwxyuuyty-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyuuyty-it%40example.com%22%20and%20roles.value%20eq%20%22sp5mcwxyuuyty-yzh1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.806Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.806Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.816Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.816Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.846Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f358de61-5584-4bde-8cc4-3274091a3f29","externalId":"sp5mcwxpnn93q-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.806Z","lastModified":"2026-12-24T19:52:38.846Z","location":"http://127.0.0.1:38545/scim/v2/Users/f358de61-5584-4bde-8cc4-3274091a3f29"},"userName":"sp5mcwxpnn93q-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.388Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.388Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.433Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6aa9645-64ce-417a-885d-651e665a5a0e","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.364Z","lastModified":"2026-12-24T19:52:38.433Z","location":"http://127.0.0.1:38545/scim/v2/Users/b6aa9645-64ce-417a-885d-651e665a5a0e"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15a94f7c-1b44-4d39-8165-03bcaf0e186e","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.416Z","lastModified":"2026-12-24T19:52:51.416Z","location":"http://127.0.0.1:38545/scim/v2/Users/15a94f7c-1b44-4d39-8165-03bcaf0e186e"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15a94f7c-1b44-4d39-8165-03bcaf0e186e","externalId":"sp5mcwxllt3v4-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.416Z","lastModified":"2026-12-24T19:52:51.416Z","location":"http://127.0.0.1:38545/scim/v2/Users/15a94f7c-1b44-4d39-8165-03bcaf0e186e"},"userName":"sp5mcwxllt3v4-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userType%20eq%20%22sp5mcwxllt3v4-byr1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.140Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.140Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.157Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.157Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46","externalId":"sp5mcwx999k4c-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.140Z","lastModified":"2026-12-24T19:52:38.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ba87998-5b03-4cbe-bfde-fbd0b5a4ec46"},"userName":"sp5mcwx999k4c-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.864Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.864Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.893Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.893Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.906Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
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
    url: http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c355ff45-d6df-4dde-a97d-40ea0e528962","externalId":"sp5mcwxlak2sg-it-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:38.864Z","lastModified":"2026-12-24T19:52:38.906Z","location":"http://127.0.0.1:38545/scim/v2/Users/c355ff45-d6df-4dde-a97d-40ea0e528962"},"userName":"sp5mcwxlak2sg-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxlak2sg","active":true,"emails":[{"value":"sp5mcwxlak2sg-it.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
