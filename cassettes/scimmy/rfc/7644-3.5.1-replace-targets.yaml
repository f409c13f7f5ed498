---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a20835e-3bec-4386-83cd-91a8eb0a362c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.320Z","lastModified":"2026-12-20T06:50:36.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.replace.addresses
    url: http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a20835e-3bec-4386-83cd-91a8eb0a362c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.320Z","lastModified":"2026-12-20T06:50:36.320Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"york","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a20835e-3bec-4386-83cd-91a8eb0a362c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.320Z","lastModified":"2026-12-20T06:50:36.353Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a20835e-3bec-4386-83cd-91a8eb0a362c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.320Z","lastModified":"2026-12-20T06:50:36.353Z","location":"http://127.0.0.1:37045/scim/v2/Users/7a20835e-3bec-4386-83cd-91a8eb0a362c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc736756-8e8f-4628-b0ad-461e3d6bfcce","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.272Z","lastModified":"2026-12-20T06:50:37.272Z","location":"http://127.0.0.1:37045/scim/v2/Users/fc736756-8e8f-4628-b0ad-461e3d6bfcce"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ben@example.com"}],"externalId":"sp5mcwxsva8df-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66b54cee-369f-4aa6-8547-982a2ae31636","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.285Z","lastModified":"2026-12-20T06:50:37.285Z","location":"http://127.0.0.1:37045/scim/v2/Users/66b54cee-369f-4aa6-8547-982a2ae31636"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-of-another
    url: http://127.0.0.1:37045/scim/v2/Users/fc736756-8e8f-4628-b0ad-461e3d6bfcce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc736756-8e8f-4628-b0ad-461e3d6bfcce","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.272Z","lastModified":"2026-12-20T06:50:37.272Z","location":"http://127.0.0.1:37045/scim/v2/Users/fc736756-8e8f-4628-b0ad-461e3d6bfcce"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-new@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","id":"66b54cee-369f-4aa6-8547-982a2ae31636","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:37045/scim/v2/Users/fc736756-8e8f-4628-b0ad-461e3d6bfcce
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc736756-8e8f-4628-b0ad-461e3d6bfcce","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.272Z","lastModified":"2026-12-20T06:50:37.348Z","location":"http://127.0.0.1:37045/scim/v2/Users/fc736756-8e8f-4628-b0ad-461e3d6bfcce"},"userName":"sp5mcwxsva8df-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:37045/scim/v2/Users/66b54cee-369f-4aa6-8547-982a2ae31636
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66b54cee-369f-4aa6-8547-982a2ae31636","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.285Z","lastModified":"2026-12-20T06:50:37.285Z","location":"http://127.0.0.1:37045/scim/v2/Users/66b54cee-369f-4aa6-8547-982a2ae31636"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
