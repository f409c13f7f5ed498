---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx7q72oe-first","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7263185b-6efd-4e7b-80f3-f0a0fd7d6cb1","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.418Z","lastModified":"2026-12-24T19:52:48.418Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7263185b-6efd-4e7b-80f3-f0a0fd7d6cb1"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7q72oe-second","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96b55635-da8f-4a63-8250-55ba961fc9a6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.426Z","lastModified":"2026-12-24T19:52:48.426Z","location":"http://127.0.0.1:38545/scim/v2/Groups/96b55635-da8f-4a63-8250-55ba961fc9a6"},"displayName":"sp5mcwx7q72oe-second"}'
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
      - rfc.read.group
    url: http://127.0.0.1:38545/scim/v2/Groups/7263185b-6efd-4e7b-80f3-f0a0fd7d6cb1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7263185b-6efd-4e7b-80f3-f0a0fd7d6cb1","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.418Z","lastModified":"2026-12-24T19:52:48.418Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7263185b-6efd-4e7b-80f3-f0a0fd7d6cb1"},"displayName":"sp5mcwx7q72oe-first"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7e4dyt","emails":[{"primary":true,"type":"work","value":"sp5mcwx7e4dyt-ada.mail@example.com"}],"externalId":"sp5mcwx7e4dyt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7e4dyt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dce987f2-9359-42de-9573-fdc01b61e840","externalId":"sp5mcwx7e4dyt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.052Z","lastModified":"2026-12-24T19:52:55.052Z","location":"http://127.0.0.1:38545/scim/v2/Users/dce987f2-9359-42de-9573-fdc01b61e840"},"userName":"sp5mcwx7e4dyt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7e4dyt","active":true,"emails":[{"value":"sp5mcwx7e4dyt-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7e4dyt-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"075032f0-197b-4f18-ae64-c770951bdf65","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.065Z","lastModified":"2026-12-24T19:52:55.065Z","location":"http://127.0.0.1:38545/scim/v2/Groups/075032f0-197b-4f18-ae64-c770951bdf65"},"displayName":"sp5mcwx7e4dyt-ops"}'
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
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38545/scim/v2/Groups/dce987f2-9359-42de-9573-fdc01b61e840?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      dce987f2-9359-42de-9573-fdc01b61e840 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.id-of-other-type
    url: http://127.0.0.1:38545/scim/v2/Users/075032f0-197b-4f18-ae64-c770951bdf65?attributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      075032f0-197b-4f18-ae64-c770951bdf65 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxprkfol","emails":[{"primary":true,"type":"work","value":"sp5mcwxprkfol-ada.mail@example.com"}],"externalId":"sp5mcwxprkfol-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxprkfol-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66edac0e-96a7-4619-bf07-c9d4c1baf539","externalId":"sp5mcwxprkfol-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.847Z","lastModified":"2026-12-24T19:52:40.847Z","location":"http://127.0.0.1:38545/scim/v2/Users/66edac0e-96a7-4619-bf07-c9d4c1baf539"},"userName":"sp5mcwxprkfol-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxprkfol","active":true,"emails":[{"value":"sp5mcwxprkfol-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxprkfol-ops","members":[{"value":"66edac0e-96a7-4619-bf07-c9d4c1baf539"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"90e6d086-7dc3-40b6-9bd4-c04e4204ccab","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.867Z","lastModified":"2026-12-24T19:52:40.867Z","location":"http://127.0.0.1:38545/scim/v2/Groups/90e6d086-7dc3-40b6-9bd4-c04e4204ccab"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"66edac0e-96a7-4619-bf07-c9d4c1baf539"}]}'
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
      - rfc.read.listed-group
    url: http://127.0.0.1:38545/scim/v2/Groups/90e6d086-7dc3-40b6-9bd4-c04e4204ccab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"90e6d086-7dc3-40b6-9bd4-c04e4204ccab","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.867Z","lastModified":"2026-12-24T19:52:40.867Z","location":"http://127.0.0.1:38545/scim/v2/Groups/90e6d086-7dc3-40b6-9bd4-c04e4204ccab"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"66edac0e-96a7-4619-bf07-c9d4c1baf539"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-group
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxprkfol-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"90e6d086-7dc3-40b6-9bd4-c04e4204ccab","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.867Z","lastModified":"2026-12-24T19:52:40.867Z","location":"http://127.0.0.1:38545/scim/v2/Groups/90e6d086-7dc3-40b6-9bd4-c04e4204ccab"},"displayName":"sp5mcwxprkfol-ops","members":[{"value":"66edac0e-96a7-4619-bf07-c9d4c1baf539"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada listed sp5mcwxaknfpe","emails":[{"primary":true,"type":"work","value":"sp5mcwxaknfpe-ada.mail@example.com"}],"externalId":"sp5mcwxaknfpe-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaknfpe-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2622d229-6565-4451-b233-9e367d9ed2cb","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.812Z","lastModified":"2026-12-24T19:52:40.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/2622d229-6565-4451-b233-9e367d9ed2cb"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.read.listed-user
    url: http://127.0.0.1:38545/scim/v2/Users/2622d229-6565-4451-b233-9e367d9ed2cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2622d229-6565-4451-b233-9e367d9ed2cb","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.812Z","lastModified":"2026-12-24T19:52:40.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/2622d229-6565-4451-b233-9e367d9ed2cb"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.listed-user
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxaknfpe-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2622d229-6565-4451-b233-9e367d9ed2cb","externalId":"sp5mcwxaknfpe-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.812Z","lastModified":"2026-12-24T19:52:40.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/2622d229-6565-4451-b233-9e367d9ed2cb"},"userName":"sp5mcwxaknfpe-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      listed sp5mcwxaknfpe","active":true,"emails":[{"value":"sp5mcwxaknfpe-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"First Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-first.mail@example.com"}],"externalId":"sp5mcwx4keqtk-first-ext","name":{"familyName":"Quill","givenName":"First"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-first@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6bc4b5ff-588d-493a-b29d-0116c254a7ce","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.340Z","lastModified":"2026-12-24T19:52:48.340Z","location":"http://127.0.0.1:38545/scim/v2/Users/6bc4b5ff-588d-493a-b29d-0116c254a7ce"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Second Quill sp5mcwx4keqtk","emails":[{"primary":true,"type":"work","value":"sp5mcwx4keqtk-second.mail@example.com"}],"externalId":"sp5mcwx4keqtk-second-ext","name":{"familyName":"Quill","givenName":"Second"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4keqtk-second@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.read.user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad46ea10-344b-4291-94d7-7c15f165131c","externalId":"sp5mcwx4keqtk-second-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.349Z","lastModified":"2026-12-24T19:52:48.349Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad46ea10-344b-4291-94d7-7c15f165131c"},"userName":"sp5mcwx4keqtk-second@example.com","name":{"familyName":"Quill","givenName":"Second"},"displayName":"Second
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-second.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.read.user
    url: http://127.0.0.1:38545/scim/v2/Users/6bc4b5ff-588d-493a-b29d-0116c254a7ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6bc4b5ff-588d-493a-b29d-0116c254a7ce","externalId":"sp5mcwx4keqtk-first-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.340Z","lastModified":"2026-12-24T19:52:48.340Z","location":"http://127.0.0.1:38545/scim/v2/Users/6bc4b5ff-588d-493a-b29d-0116c254a7ce"},"userName":"sp5mcwx4keqtk-first@example.com","name":{"familyName":"Quill","givenName":"First"},"displayName":"First
      Quill sp5mcwx4keqtk","active":true,"emails":[{"value":"sp5mcwx4keqtk-first.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
