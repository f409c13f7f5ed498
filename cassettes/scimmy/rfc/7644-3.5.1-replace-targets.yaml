---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada.mail@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dce7b16f-393e-4788-a003-06a1eb614a3c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.454Z","lastModified":"2026-12-24T20:43:32.454Z","location":"http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dce7b16f-393e-4788-a003-06a1eb614a3c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.454Z","lastModified":"2026-12-24T20:43:32.454Z","location":"http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada.mail@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dce7b16f-393e-4788-a003-06a1eb614a3c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.454Z","lastModified":"2026-12-24T20:43:32.457Z","location":"http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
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
    url: http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dce7b16f-393e-4788-a003-06a1eb614a3c","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.454Z","lastModified":"2026-12-24T20:43:32.457Z","location":"http://127.0.0.1:37625/scim/v2/Users/dce7b16f-393e-4788-a003-06a1eb614a3c"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcmv5xz","emails":[{"primary":true,"type":"work","value":"sp5mcwxcmv5xz-ada.mail@example.com"}],"entitlements":[{"value":"reader"},{"value":"writer"}],"externalId":"sp5mcwxcmv5xz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcmv5xz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24fcb8c8-b1b3-4319-9777-a2efa748edbe","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.890Z","lastModified":"2026-12-24T20:43:29.890Z","location":"http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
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
      - rfc.replace.entitlements
    url: http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24fcb8c8-b1b3-4319-9777-a2efa748edbe","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.890Z","lastModified":"2026-12-24T20:43:29.890Z","location":"http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcmv5xz","emails":[{"primary":true,"type":"work","value":"sp5mcwxcmv5xz-ada.mail@example.com"}],"entitlements":[{"value":"reader"}],"externalId":"sp5mcwxcmv5xz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcmv5xz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24fcb8c8-b1b3-4319-9777-a2efa748edbe","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.890Z","lastModified":"2026-12-24T20:43:29.900Z","location":"http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24fcb8c8-b1b3-4319-9777-a2efa748edbe","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.890Z","lastModified":"2026-12-24T20:43:29.900Z","location":"http://127.0.0.1:37625/scim/v2/Users/24fcb8c8-b1b3-4319-9777-a2efa748edbe"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada.mail@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b55e029c-9afd-405a-b24b-776351174763","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.583Z","lastModified":"2026-12-24T20:43:33.583Z","location":"http://127.0.0.1:37625/scim/v2/Users/b55e029c-9afd-405a-b24b-776351174763"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ben.mail@example.com"}],"externalId":"sp5mcwxsva8df-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ben@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f49fbb7-d189-450d-880b-d17b5b6d8639","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.584Z","lastModified":"2026-12-24T20:43:33.584Z","location":"http://127.0.0.1:37625/scim/v2/Users/5f49fbb7-d189-450d-880b-d17b5b6d8639"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/b55e029c-9afd-405a-b24b-776351174763
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b55e029c-9afd-405a-b24b-776351174763","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.583Z","lastModified":"2026-12-24T20:43:33.583Z","location":"http://127.0.0.1:37625/scim/v2/Users/b55e029c-9afd-405a-b24b-776351174763"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada.mail@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","id":"5f49fbb7-d189-450d-880b-d17b5b6d8639","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-new@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/b55e029c-9afd-405a-b24b-776351174763
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b55e029c-9afd-405a-b24b-776351174763","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.583Z","lastModified":"2026-12-24T20:43:33.588Z","location":"http://127.0.0.1:37625/scim/v2/Users/b55e029c-9afd-405a-b24b-776351174763"},"userName":"sp5mcwxsva8df-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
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
    url: http://127.0.0.1:37625/scim/v2/Users/5f49fbb7-d189-450d-880b-d17b5b6d8639
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f49fbb7-d189-450d-880b-d17b5b6d8639","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.584Z","lastModified":"2026-12-24T20:43:33.584Z","location":"http://127.0.0.1:37625/scim/v2/Users/5f49fbb7-d189-450d-880b-d17b5b6d8639"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj24oqy","emails":[{"primary":true,"type":"work","value":"sp5mcwxj24oqy-ada.mail@example.com"}],"externalId":"sp5mcwxj24oqy-ada-ext","locale":"de-DE","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwxj24oqy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b365c20-0d31-4abf-aa24-fa1a2638e9ed","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.326Z","lastModified":"2026-12-24T20:43:31.326Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"fr-FR","locale":"de-DE","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b365c20-0d31-4abf-aa24-fa1a2638e9ed","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.326Z","lastModified":"2026-12-24T20:43:31.326Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"fr-FR","locale":"de-DE","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj24oqy","emails":[{"primary":true,"type":"work","value":"sp5mcwxj24oqy-ada.mail@example.com"}],"externalId":"sp5mcwxj24oqy-ada-ext","locale":"en-GB","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"en-US","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"America/New_York","userName":"sp5mcwxj24oqy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b365c20-0d31-4abf-aa24-fa1a2638e9ed","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.326Z","lastModified":"2026-12-24T20:43:31.329Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"en-US","locale":"en-GB","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b365c20-0d31-4abf-aa24-fa1a2638e9ed","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.326Z","lastModified":"2026-12-24T20:43:31.329Z","location":"http://127.0.0.1:37625/scim/v2/Users/4b365c20-0d31-4abf-aa24-fa1a2638e9ed"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"en-US","locale":"en-GB","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf02z74","emails":[{"primary":true,"type":"work","value":"sp5mcwxf02z74-ada.mail@example.com"}],"externalId":"sp5mcwxf02z74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"addie","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf02z74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43af42d3-ec64-44e2-b7f0-69d6239715ca","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.311Z","lastModified":"2026-12-24T20:43:31.311Z","location":"http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.nick-name
    url: http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43af42d3-ec64-44e2-b7f0-69d6239715ca","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.311Z","lastModified":"2026-12-24T20:43:31.311Z","location":"http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf02z74","emails":[{"primary":true,"type":"work","value":"sp5mcwxf02z74-ada.mail@example.com"}],"externalId":"sp5mcwxf02z74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"owl","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf02z74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43af42d3-ec64-44e2-b7f0-69d6239715ca","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.311Z","lastModified":"2026-12-24T20:43:31.316Z","location":"http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43af42d3-ec64-44e2-b7f0-69d6239715ca","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.311Z","lastModified":"2026-12-24T20:43:31.316Z","location":"http://127.0.0.1:37625/scim/v2/Users/43af42d3-ec64-44e2-b7f0-69d6239715ca"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjqqrtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxjqqrtu-ada.mail@example.com"}],"externalId":"sp5mcwxjqqrtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"},{"value":"writer"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjqqrtu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bf66d07-d606-435c-83f5-2220e868488e","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.871Z","lastModified":"2026-12-24T20:43:29.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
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
      - rfc.replace.roles
    url: http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bf66d07-d606-435c-83f5-2220e868488e","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.871Z","lastModified":"2026-12-24T20:43:29.871Z","location":"http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjqqrtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxjqqrtu-ada.mail@example.com"}],"externalId":"sp5mcwxjqqrtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjqqrtu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bf66d07-d606-435c-83f5-2220e868488e","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.871Z","lastModified":"2026-12-24T20:43:29.882Z","location":"http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bf66d07-d606-435c-83f5-2220e868488e","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.871Z","lastModified":"2026-12-24T20:43:29.882Z","location":"http://127.0.0.1:37625/scim/v2/Users/2bf66d07-d606-435c-83f5-2220e868488e"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx953ueb","emails":[{"primary":true,"type":"work","value":"sp5mcwx953ueb-ada.mail@example.com"}],"externalId":"sp5mcwx953ueb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwx953ueb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a4b9040-6dac-420f-bca8-4dd081163063","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.295Z","lastModified":"2026-12-24T20:43:31.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Engineer","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.title
    url: http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a4b9040-6dac-420f-bca8-4dd081163063","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.295Z","lastModified":"2026-12-24T20:43:31.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Engineer","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx953ueb","emails":[{"primary":true,"type":"work","value":"sp5mcwx953ueb-ada.mail@example.com"}],"externalId":"sp5mcwx953ueb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Head
      of Research","userName":"sp5mcwx953ueb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a4b9040-6dac-420f-bca8-4dd081163063","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.295Z","lastModified":"2026-12-24T20:43:31.307Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a4b9040-6dac-420f-bca8-4dd081163063","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.295Z","lastModified":"2026-12-24T20:43:31.307Z","location":"http://127.0.0.1:37625/scim/v2/Users/4a4b9040-6dac-420f-bca8-4dd081163063"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
