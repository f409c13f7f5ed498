---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxxbu1tf","emails":[{"primary":true,"type":"work","value":"sp5mcwxxbu1tf-ada-mail@example.com"}],"externalId":"sp5mcwxxbu1tf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxbu1tf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.created-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxxbu1tf","emails":[{"primary":true,"type":"work","value":"sp5mcwxxbu1tf-ada-mail@example.com"}],"externalId":"sp5mcwxxbu1tf-ada-ext","id":"22e58bb1-50f7-42ac-8ac1-daafc579dd7c","meta":{"created":"2026-01-01T00:05:26.000Z","lastModified":"2026-01-01T00:05:26.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxbu1tf-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/22e58bb1-50f7-42ac-8ac1-daafc579dd7c
      Server:
      - scimproof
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
      - github-emu.response.documented-parameters
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1&startIndex=first
    method: GET
  response:
    body: |
      {"detail":"startIndex must be an integer","documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"startIndex must be an integer","schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"scimType":"invalidValue","status":400}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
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
      - github-emu.response.documented-route
    url: http://localhost/scim/v2/enterprises/octo-corp/USERS?count=1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no endpoint \"/USERS\"; endpoint names are case-sensitive","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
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
      - github-emu.response.documented-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-7c532dade8ea
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-7c532dade8ea\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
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
      - github-emu.response.error-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-13d2e9e3b4bd
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-13d2e9e3b4bd\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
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
      - github-emu.response.error-status
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-6510c4926d61
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-6510c4926d61\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxrqw81x","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqw81x-ada-mail@example.com"}],"externalId":"sp5mcwxrqw81x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqw81x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxrqw81x","emails":[{"primary":true,"type":"work","value":"sp5mcwxrqw81x-ada-mail@example.com"}],"externalId":"sp5mcwxrqw81x-ada-ext","id":"705b4486-4f27-47a0-b3db-fdc49ce52ba4","meta":{"created":"2026-01-01T00:05:22.000Z","lastModified":"2026-01-01T00:05:22.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrqw81x-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrqw81x-ops","externalId":"sp5mcwxrqw81x-ops-ext","members":[{"displayName":"Ada","value":"705b4486-4f27-47a0-b3db-fdc49ce52ba4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.group-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxrqw81x-ops","externalId":"sp5mcwxrqw81x-ops-ext","id":"67232466-bad8-42f7-b777-f8fe4d9edeb6","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/705b4486-4f27-47a0-b3db-fdc49ce52ba4","display":"Ada sp5mcwxrqw81x","displayName":"Ada sp5mcwxrqw81x","value":"705b4486-4f27-47a0-b3db-fdc49ce52ba4"}],"meta":{"created":"2026-01-01T00:05:23.000Z","lastModified":"2026-01-01T00:05:23.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/67232466-bad8-42f7-b777-f8fe4d9edeb6
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxkgun5s","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgun5s-ada-mail@example.com"}],"externalId":"sp5mcwxkgun5s-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgun5s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.id
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxkgun5s","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgun5s-ada-mail@example.com"}],"externalId":"sp5mcwxkgun5s-ada-ext","id":"0bb4914f-f8c6-465e-b72b-c03caa47f7e7","meta":{"created":"2026-01-01T00:05:32.000Z","lastModified":"2026-01-01T00:05:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgun5s-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0bb4914f-f8c6-465e-b72b-c03caa47f7e7
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada-mail@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada-mail@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524
      Server:
      - scimproof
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
      - github-emu.response.items-per-page
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxnr6aai","emails":[{"primary":true,"type":"work","value":"sp5mcwxnr6aai-ada-mail@example.com"}],"externalId":"sp5mcwxnr6aai-ada-ext","id":"4c07d932-77f5-44fe-8370-3f136add8524","meta":{"created":"2026-01-01T00:05:20.000Z","lastModified":"2026-01-01T00:05:20.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/4c07d932-77f5-44fe-8370-3f136add8524","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnr6aai-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":1}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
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
      - github-emu.response.json-body
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-82893be8d3b1
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-82893be8d3b1\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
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
      - github-emu.response.list-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx9k9xgh","emails":[{"primary":true,"type":"work","value":"sp5mcwx9k9xgh-ada-mail@example.com"}],"externalId":"sp5mcwx9k9xgh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9k9xgh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.media-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx9k9xgh","emails":[{"primary":true,"type":"work","value":"sp5mcwx9k9xgh-ada-mail@example.com"}],"externalId":"sp5mcwx9k9xgh-ada-ext","id":"17a23b86-9888-43b9-a1de-8eb03105bc24","meta":{"created":"2026-01-01T00:05:28.000Z","lastModified":"2026-01-01T00:05:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/17a23b86-9888-43b9-a1de-8eb03105bc24","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9k9xgh-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/17a23b86-9888-43b9-a1de-8eb03105bc24
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxlytv2n","emails":[{"primary":true,"type":"work","value":"sp5mcwxlytv2n-ada-mail@example.com"}],"externalId":"sp5mcwxlytv2n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlytv2n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxlytv2n","emails":[{"primary":true,"type":"work","value":"sp5mcwxlytv2n-ada-mail@example.com"}],"externalId":"sp5mcwxlytv2n-ada-ext","id":"74ee303b-395d-41a3-8cae-68e53a8376de","meta":{"created":"2026-01-01T00:06:28.000Z","lastModified":"2026-01-01T00:06:28.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlytv2n-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxlytv2n-ops","externalId":"sp5mcwxlytv2n-ops-ext","members":[{"displayName":"Ada","value":"74ee303b-395d-41a3-8cae-68e53a8376de"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.member-ref-name
    url: http://localhost/scim/v2/enterprises/octo-corp/Groups
    method: POST
  response:
    body: |
      {"displayName":"sp5mcwxlytv2n-ops","externalId":"sp5mcwxlytv2n-ops-ext","id":"5b09b2f2-bf86-4fba-9964-72dfcfc973ec","members":[{"$+ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de","$ref":"http://localhost/scim/v2/enterprises/octo-corp/Users/74ee303b-395d-41a3-8cae-68e53a8376de","display":"Ada sp5mcwxlytv2n","displayName":"Ada sp5mcwxlytv2n","value":"74ee303b-395d-41a3-8cae-68e53a8376de"}],"meta":{"created":"2026-01-01T00:06:29.000Z","lastModified":"2026-01-01T00:06:29.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Groups/5b09b2f2-bf86-4fba-9964-72dfcfc973ec","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Groups/5b09b2f2-bf86-4fba-9964-72dfcfc973ec
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwx937uif","emails":[{"primary":true,"type":"work","value":"sp5mcwx937uif-ada-mail@example.com"}],"externalId":"sp5mcwx937uif-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx937uif-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.meta
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwx937uif","emails":[{"primary":true,"type":"work","value":"sp5mcwx937uif-ada-mail@example.com"}],"externalId":"sp5mcwx937uif-ada-ext","id":"76048ea6-9e68-4282-ab9d-d427fb57c80c","meta":{"created":"2026-01-01T00:06:34.000Z","lastModified":"2026-01-01T00:06:34.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx937uif-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/76048ea6-9e68-4282-ab9d-d427fb57c80c
      Server:
      - scimproof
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
      - github-emu.response.no-server-error
    url: http://localhost/scim/v2/enterprises/octo-corp/Users/2beb8af6-f0fe-4000-8000-b1e1fc78a43f
    method: GET
  response:
    body: |
      {"documentation_url":"https://docs.github.com/rest/enterprise-admin/scim","message":"there is no User with the id \"2beb8af6-f0fe-4000-8000-b1e1fc78a43f\"","status":"404"}
    headers:
      Content-Type:
      - application/json
      Server:
      - scimproof
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada-mail@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada-mail@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ben-mail@example.com"}],"externalId":"sp5mcwxn0t7i7-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ben sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ben-mail@example.com"}],"externalId":"sp5mcwxn0t7i7-ben-ext","id":"aaf0586f-0a93-4850-8758-02fb73ec350b","meta":{"created":"2026-01-01T00:05:17.000Z","lastModified":"2026-01-01T00:05:17.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/aaf0586f-0a93-4850-8758-02fb73ec350b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ben@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/aaf0586f-0a93-4850-8758-02fb73ec350b
      Server:
      - scimproof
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
      - github-emu.response.page-size
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[{"active":true,"displayName":"Ada sp5mcwxn0t7i7","emails":[{"primary":true,"type":"work","value":"sp5mcwxn0t7i7-ada-mail@example.com"}],"externalId":"sp5mcwxn0t7i7-ada-ext","id":"0fe40e20-175e-4255-9c30-94e1460d3a44","meta":{"created":"2026-01-01T00:05:16.000Z","lastModified":"2026-01-01T00:05:16.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/0fe40e20-175e-4255-9c30-94e1460d3a44","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn0t7i7-ada@example.com"}],"itemsPerPage":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":2}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxqaexvd","emails":[{"primary":true,"type":"work","value":"sp5mcwxqaexvd-ada-mail@example.com"}],"externalId":"sp5mcwxqaexvd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqaexvd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.schemas-attribute
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxqaexvd","emails":[{"primary":true,"type":"work","value":"sp5mcwxqaexvd-ada-mail@example.com"}],"externalId":"sp5mcwxqaexvd-ada-ext","id":"b024cdca-0a6d-4650-b5de-17c42d2e4c65","meta":{"created":"2026-01-01T00:06:32.000Z","lastModified":"2026-01-01T00:06:32.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqaexvd-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/b024cdca-0a6d-4650-b5de-17c42d2e4c65
      Server:
      - scimproof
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
      - github-emu.response.scim-media-type
    url: http://localhost/scim/v2/enterprises/octo-corp/Users?count=1
    method: GET
  response:
    body: |
      {"Resources":[],"itemsPerPage":0,"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"startIndex":1,"totalResults":0}
    headers:
      Content-Type:
      - application/scim+json
      Server:
      - scimproof
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada sp5mcwxnj5pye","emails":[{"primary":true,"type":"work","value":"sp5mcwxnj5pye-ada-mail@example.com"}],"externalId":"sp5mcwxnj5pye-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnj5pye-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - github-emu.response.user-schema
    url: http://localhost/scim/v2/enterprises/octo-corp/Users
    method: POST
  response:
    body: |
      {"active":true,"displayName":"Ada sp5mcwxnj5pye","emails":[{"primary":true,"type":"work","value":"sp5mcwxnj5pye-ada-mail@example.com"}],"externalId":"sp5mcwxnj5pye-ada-ext","id":"212230c7-78c1-438b-824f-4c63da5cbd4c","meta":{"created":"2026-01-01T00:05:30.000Z","lastModified":"2026-01-01T00:05:30.000Z","location":"http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnj5pye-ada@example.com"}
    headers:
      Content-Type:
      - application/scim+json
      Location:
      - http://localhost/scim/v2/enterprises/octo-corp/Users/212230c7-78c1-438b-824f-4c63da5cbd4c
      Server:
      - scimproof
    status: Created
    code: 201
    duration: 0s
