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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ad63aa4-12c2-4749-8bc9-b022f898c202","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.197Z","lastModified":"2026-12-24T22:34:38.197Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ad63aa4-12c2-4749-8bc9-b022f898c202","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.197Z","lastModified":"2026-12-24T22:34:38.197Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ad63aa4-12c2-4749-8bc9-b022f898c202","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.197Z","lastModified":"2026-12-24T22:34:38.237Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ad63aa4-12c2-4749-8bc9-b022f898c202","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:38.197Z","lastModified":"2026-12-24T22:34:38.237Z","location":"http://127.0.0.1:43367/scim/v2/Users/2ad63aa4-12c2-4749-8bc9-b022f898c202"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6de016-e945-491a-b301-45669ce1096b","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.707Z","lastModified":"2026-12-24T22:34:16.707Z","location":"http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6de016-e945-491a-b301-45669ce1096b","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.707Z","lastModified":"2026-12-24T22:34:16.707Z","location":"http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6de016-e945-491a-b301-45669ce1096b","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.707Z","lastModified":"2026-12-24T22:34:16.727Z","location":"http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6de016-e945-491a-b301-45669ce1096b","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.707Z","lastModified":"2026-12-24T22:34:16.727Z","location":"http://127.0.0.1:43367/scim/v2/Users/4c6de016-e945-491a-b301-45669ce1096b"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a896bb6a-2300-4ad3-8d1b-cb8ee0525de9","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.046Z","lastModified":"2026-12-24T22:34:46.046Z","location":"http://127.0.0.1:43367/scim/v2/Users/a896bb6a-2300-4ad3-8d1b-cb8ee0525de9"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb42c528-59ee-461e-9198-36036af7eba5","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.064Z","lastModified":"2026-12-24T22:34:46.064Z","location":"http://127.0.0.1:43367/scim/v2/Users/cb42c528-59ee-461e-9198-36036af7eba5"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/a896bb6a-2300-4ad3-8d1b-cb8ee0525de9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a896bb6a-2300-4ad3-8d1b-cb8ee0525de9","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.046Z","lastModified":"2026-12-24T22:34:46.046Z","location":"http://127.0.0.1:43367/scim/v2/Users/a896bb6a-2300-4ad3-8d1b-cb8ee0525de9"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada.mail@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","id":"cb42c528-59ee-461e-9198-36036af7eba5","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-new@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/a896bb6a-2300-4ad3-8d1b-cb8ee0525de9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a896bb6a-2300-4ad3-8d1b-cb8ee0525de9","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.046Z","lastModified":"2026-12-24T22:34:46.113Z","location":"http://127.0.0.1:43367/scim/v2/Users/a896bb6a-2300-4ad3-8d1b-cb8ee0525de9"},"userName":"sp5mcwxsva8df-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/cb42c528-59ee-461e-9198-36036af7eba5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb42c528-59ee-461e-9198-36036af7eba5","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.064Z","lastModified":"2026-12-24T22:34:46.064Z","location":"http://127.0.0.1:43367/scim/v2/Users/cb42c528-59ee-461e-9198-36036af7eba5"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f102d0c4-9763-4295-82ce-d8cbf7d7ae7a","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.044Z","lastModified":"2026-12-24T22:34:27.044Z","location":"http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f102d0c4-9763-4295-82ce-d8cbf7d7ae7a","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.044Z","lastModified":"2026-12-24T22:34:27.044Z","location":"http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f102d0c4-9763-4295-82ce-d8cbf7d7ae7a","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.044Z","lastModified":"2026-12-24T22:34:27.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f102d0c4-9763-4295-82ce-d8cbf7d7ae7a","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.044Z","lastModified":"2026-12-24T22:34:27.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/f102d0c4-9763-4295-82ce-d8cbf7d7ae7a"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e83b4b60-8973-422b-a7f0-32074fa1fe20","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.974Z","lastModified":"2026-12-24T22:34:26.974Z","location":"http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e83b4b60-8973-422b-a7f0-32074fa1fe20","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.974Z","lastModified":"2026-12-24T22:34:26.974Z","location":"http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e83b4b60-8973-422b-a7f0-32074fa1fe20","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.974Z","lastModified":"2026-12-24T22:34:27.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e83b4b60-8973-422b-a7f0-32074fa1fe20","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.974Z","lastModified":"2026-12-24T22:34:27.004Z","location":"http://127.0.0.1:43367/scim/v2/Users/e83b4b60-8973-422b-a7f0-32074fa1fe20"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f81aa35-00f0-4fe0-8da2-f31163779116","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.602Z","lastModified":"2026-12-24T22:34:16.602Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f81aa35-00f0-4fe0-8da2-f31163779116","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.602Z","lastModified":"2026-12-24T22:34:16.602Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f81aa35-00f0-4fe0-8da2-f31163779116","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.602Z","lastModified":"2026-12-24T22:34:16.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f81aa35-00f0-4fe0-8da2-f31163779116","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:16.602Z","lastModified":"2026-12-24T22:34:16.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/0f81aa35-00f0-4fe0-8da2-f31163779116"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e92a76-9ad3-4c96-be56-dee45953bd75","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.901Z","lastModified":"2026-12-24T22:34:26.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e92a76-9ad3-4c96-be56-dee45953bd75","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.901Z","lastModified":"2026-12-24T22:34:26.901Z","location":"http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e92a76-9ad3-4c96-be56-dee45953bd75","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.901Z","lastModified":"2026-12-24T22:34:26.934Z","location":"http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e92a76-9ad3-4c96-be56-dee45953bd75","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.901Z","lastModified":"2026-12-24T22:34:26.934Z","location":"http://127.0.0.1:43367/scim/v2/Users/29e92a76-9ad3-4c96-be56-dee45953bd75"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
